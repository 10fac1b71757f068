import { History, Redo2, Save, Undo2 } from 'lucide-react'
import { useUndoInSight } from '../documents/draftUndo'
import { saveDocument, selectCanSave } from '../documents/saving/save'
import { selectActiveTab } from '../documents/workspaceSlice'
import { Button, IconButton } from '../ui/Button'
import { useAppDispatch, useAppSelector } from './hooks'
import { preferencesChanged } from './preferencesSlice'

export function Toolbar() {
  const dispatch = useAppDispatch()
  const { undo, redo, canUndo, canRedo, undoLabel, redoLabel } = useUndoInSight()
  const tab = useAppSelector(selectActiveTab)
  const canSave = useAppSelector(selectCanSave)
  const showInspector = useAppSelector((state) => state.preferences.showInspector)

  return (
    <div className="toolbar" role="group" aria-label="Document">
      <Button variant="quiet" className="step" disabled={!canUndo} onClick={undo}>
        <Undo2 size={16} aria-hidden />
        <span className="truncate">Undo {undoLabel}</span>
      </Button>
      <Button variant="quiet" className="step" disabled={!canRedo} onClick={redo}>
        <Redo2 size={16} aria-hidden />
        <span className="truncate">Redo {redoLabel}</span>
      </Button>
      <Button
        className="save"
        disabled={!canSave}
        onClick={() => tab && dispatch(saveDocument(tab.id))}
      >
        <Save size={16} aria-hidden />
        <span>Save</span>
      </Button>
      <IconButton
        icon={History}
        label="History inspector"
        disabled={!tab}
        aria-pressed={showInspector}
        onClick={() => dispatch(preferencesChanged({ showInspector: !showInspector }))}
      />
    </div>
  )
}
