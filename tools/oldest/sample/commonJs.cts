// Makes the compiler read the declarations of the CommonJS builds too.
export { undoHistory } from '@backstitch/core'
export { undoable } from '@backstitch/core/zustand'
export { useUndo } from '@backstitch/react'
export { HistoryInspector } from '@backstitch/react/inspector'
