import { Users } from 'lucide-react'
import { RecordingButton } from '../documents/macros/RecordingButton'
import { StopColleague } from '../documents/presence/StopColleague'
import { selectSaveState } from '../documents/selectors'
import { selectActiveTab } from '../documents/workspaceSlice'
import { ServerPanel } from '../server/ServerPanel'
import { useAppSelector } from './hooks'

export function StatusBar() {
  const tab = useAppSelector(selectActiveTab)
  const saveState = useAppSelector((state) => tab && selectSaveState(state, tab))

  return (
    <footer className="status-bar">
      <span role="status" aria-label="Save state">
        {saveState}
      </span>
      {tab?.shared && (
        <span className="badge">
          <Users size={12} aria-hidden /> Shared
        </span>
      )}
      <RecordingButton />
      <StopColleague />
      <span className="spacer" />
      <ServerPanel />
    </footer>
  )
}
