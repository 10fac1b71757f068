import { useDirty } from '@backstitch/react'
import { Circle, Users } from 'lucide-react'
import { isSynced } from '../documents/kinds'
import type { MacroRecorder } from '../documents/macros/useMacroRecorder'
import { selectIsSaving } from '../documents/saving'
import { selectActiveTab, type Tab } from '../documents/workspaceSlice'
import { ServerPanel } from '../server/ServerPanel'
import { Button } from '../ui/Button'
import { useAppSelector } from './hooks'

function describeSaving(tab: Tab, isDirty: boolean): string {
  if (isDirty && isSynced(tab)) return 'Saving…'
  if (isDirty) return 'Unsaved changes'
  return tab.serverId === null ? 'Not saved yet' : 'Saved'
}

export function StatusBar({ recorder }: { recorder: MacroRecorder }) {
  const tab = useAppSelector(selectActiveTab)
  const isSaving = useAppSelector((state) => tab !== undefined && selectIsSaving(state, tab))
  const { isDirty } = useDirty()

  return (
    <footer className="status-bar">
      <span role="status" aria-label="Save state">
        {tab && (isSaving ? 'Saving…' : describeSaving(tab, isDirty))}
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
      <span className="spacer" />
      <ServerPanel />
    </footer>
  )
}
