/**
 * Two values in, a change out.
 *
 * A *change* turns one value into another, and holds only what the first one lacks. It is a way to
 * store a state cheaply and nothing more: it is only ever applied to the value that it was made
 * for, and says nothing of what anyone meant. Conflicts are the business of `rebase/`.
 *
 * A *mask* says which parts of a value are compared at all, and how.
 */
export * from '../support/collections'
export * from '../support/values'
export { apply, applyToText } from './apply'
export { changeOf, editsOf, field, NO_CHANGE, splice, swap } from './change'
export type { Change, Edit, Splice } from './change'
export type { Contents } from './contents'
export { nameOfKey, rowsBetween, rowsOf, type Row } from './describe'
export { adopt, diff, diffEdit } from './diff'
export { equal } from './equal'
export { invert } from './invert'
export { reordersBetween } from './keyOrder'
export { createNumbering, type Identify, type NumberOf } from './lists/numbering'
export { pairElements, pairInPlace, takenIn, unpaired, type Pairing } from './lists/pair'
export { differences, nextDifference, sameElements } from './lists/scan'
export { codecFor, createMask, isRecorded, maskAt, maskOf, PATH_KINDS, plainForm } from './mask'
export type { Codec, Mask, Traits } from './mask'
export { addStretch, reversed, type Shared, type Stretch } from './text/align'
export { cursorAfter, moveCursor, type Cursor } from './text/cursor'
export { splicesAround } from './text/diffText'
export { edgeAt, positionAfter, sharedByLooks } from './text/readings'
export { trailFrom, trailOf } from './text/textChanges'
export { addLink, addressIn, joinTrails, linkOf, NO_TRAIL, sharedText } from './text/trail'
export { survivors, takeLink, type Link, type OpenTrail, type Trail } from './text/trail'
