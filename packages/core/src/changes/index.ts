/**
 * Two values in, a change out.
 *
 * A *change* turns one value into another and holds only what the first one lacks. History is a
 * chain of changes that leads from the present back through the states that really were. While
 * nobody else edits, an undo applies the first change of that chain and is done.
 *
 * That would not do once someone else has edited: the change was made for a value that no longer
 * exists, and going back to the state before it would wipe out their work. So the first foreign
 * edit leaves a *drift* behind: the value that the chain starts from, called the *base*. Later
 * foreign edits need not be kept, since comparing the base with the present gives their net effect.
 *
 * To take a change back is then to *rebase* it, from the base onto the present. A key is set only
 * if it still holds what the base holds, array items are followed by id or by value, and text
 * offsets are mapped. What cannot be taken back is a *conflict*, and stays theirs. The base itself
 * moves down the chain by the original change, ready for the next one. Undo, redo, revert and
 * rollback are all this one operation.
 *
 * A new edit of your own ends the drift: the way from the present to the base is stored in the
 * chain as a *gap*, which later moves the base but is never applied to the present.
 *
 * Two texts do not tell who typed which "e". For running text, a drift therefore also keeps a
 * *trail*: the stretches of the present text that are stretches of the base.
 */
export { apply } from './apply'
export { changeOf, editsOf, isSwap } from './change'
export type { Change, Edit, Splice } from './change'
export { adopt, diff } from './diff'
export { combine, driftAfter, gapOf, merge, recede, takeBack, type Drift } from './drift'
export { invert } from './invert'
export { createMask, maskAt, type Mask } from './mask'
export { pick, putBack } from './restore'
export type { Trail } from './trail'
export {
  ABSENT,
  get,
  getIn,
  idOf,
  isPlain,
  orUndefined,
  type List,
  type Path,
  type Plain,
} from './values'
