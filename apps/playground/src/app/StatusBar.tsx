import { Circle, Users } from 'lucide-react'
import type { MacroRecorder } from '../documents/macros/useMacroRecorder'
import { StopColleague } from '../documents/presence/StopColleague'
import { selectSaveState } from '../documents/selectors'
import { selectActiveTab } from '../documents/workspaceSlice'
import { ServerPanel } from '../server/ServerPanel'
import { Button } from '../ui/Button'
import { useAppSelector } from './hooks'

export function StatusBar({ recorder }: { recorder: MacroRecorder }) {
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
      {recorder.recording !== undefined && (
        <Button variant="quiet" className="error recording" onClick={recorder.stop}>
          <Circle size={10} fill="currentColor" aria-hidden />
          <span className="truncate">Stop recording “{recorder.recording}”</span>
        </Button>
      )}
      <StopColleague />
      <span className="spacer" />
      <ServerPanel />
    </footer>
  )
}
