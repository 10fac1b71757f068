export type { UndoableHistory } from './types'
export { undoable } from './undoable'
