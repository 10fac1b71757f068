/** One scope's past, future, limit and saved point, as immutable values. Start at `perform`. */
export {
  appendCommands,
  linkSteps,
  listCommands,
  listSteps,
  partsOf,
  reverseEffect,
} from './entries/entry'
export type { Commands, CommandInfo, Effect, EffectCall, EntryInfo, Step } from './entries/entry'
export { findAmended } from './late/amend'
export { createRenamer } from './late/rename'
export { renameInEffect } from './late/replaceId'
export { isWitnessed } from './entries/openStep'
export { isEdit, joinUnrecorded, revertedBy } from './operation'
export type { Amendment, Operation, Recorded, Run } from './operation'
export { perform, performAgain } from './perform'
export { startReplay } from './replay'
export { lostFrom, savedAt, shiftedFrom } from './saves'
export { EMPTY_SIDE, entriesOf, findEntry, sideOf, trimSide, type Side } from './entries/side'
export { peek, pop, push, slice, stackOf, type Stack } from './entries/stack'
export { takeBackEntry } from './entries/takeBackEntry'
export { createTimeline, isAtSavedPoint, movePoints, positionOf } from './timeline'
export { savedPosition, trim } from './timeline'
export type { Moment, Outcome, Rules, Timeline, TimelinePlugin } from './timeline'
export { BARE_TREE, moveTree, routeTo, type KeptBranch, type NamedPoint, type Tree } from './tree'
