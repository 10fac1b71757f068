import { HistoryProvider, useGestureProps, useUndo, useUndoShortcuts } from '@backstitch/react'
import { HistoryInspector } from '@backstitch/react/inspector'
import { store, type RootState } from './store.js'

function Toolbar() {
  const { undo, canUndo, undoLabel } = useUndo()
  const { undoKeys } = useUndoShortcuts({ enabled: canUndo })
  return (
    <>
      <button disabled={!canUndo} title={undoKeys} onClick={undo}>
        Undo {undoLabel}
      </button>
      <input type="range" {...useGestureProps('Resize')} />
    </>
  )
}

export const editor = (
  <HistoryProvider store={store}>
    <Toolbar />
    <HistoryInspector
      words={{ title: 'Steps' }}
      preview={(state: RootState) => state.shapes.length}
    />
  </HistoryProvider>
)

// @ts-expect-error: there is no such part.
export const plain = <HistoryInspector hide={['everything']} />
