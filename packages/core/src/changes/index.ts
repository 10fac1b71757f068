/**
 * Two values in, a change out.
 *
 * A *change* turns one value into another, and holds only what the first one lacks. It is a way to
 * store a state cheaply and nothing more: it is only ever applied to the value that it was made
 * for, and says nothing of what anyone meant. Conflicts are the business of `rebase/`.
 *
 * A *mask* says which parts of a value are compared at all, and how.
 */
export { apply, applyToText } from './apply'
export { changeOf, editsOf, field, NO_CHANGE, splice, swap } from './change'
export type { Change, Edit, Splice } from './change'
export { haveSameKeys, type Contents } from './contents'
export { nameOfKey, rowsOf, type Row } from './describe'
export { adopt, diff, diffEdit } from './diff'
export { equal } from './equal'
export { invert } from './invert'
export { reordersBetween } from './keyOrder'
export { createNumbering, type Identify } from './lists/numbering'
export { pairElements, pairInPlace, takenIn, unpaired, type Pairing } from './lists/pair'
export { differences, nextDifference } from './lists/scan'
export { maskOf, PATH_KINDS } from './maskOf'
export { codecFor, createMask, isRecorded, maskAt, plainForm } from './mask'
export type { Codec, Mask, MaskPath, Traits } from './mask'
export { pick, pickedName, putBack } from './restore'
export { addStretch, type Stretch } from './text/align'
export { cursorAfter, moveCursor, type Cursor } from './text/cursor'
export { splicesAround } from './text/diffText'
export { edgeAt } from './text/edges'
export { positionAfter, sharedByLooks } from './text/readings'
export { trailFrom, trailOf } from './text/textChanges'
export { addLink, addressIn, joinTrails, linkOf, NO_TRAIL } from './text/trail'
export {
  sharedText,
  survivors,
  takeLink,
  type Link,
  type OpenTrail,
  type Trail,
} from './text/trail'
export * from '../support/values'
export { surelyDiffer, witnessOf, type Witness } from './witness'
