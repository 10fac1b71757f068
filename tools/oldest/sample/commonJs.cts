// Makes the compiler read the declarations of the CommonJS builds too.
export { undoHistory } from '@backstitch/core'
export { useUndo } from '@backstitch/react'
export { HistoryInspector } from '@backstitch/react/inspector'
