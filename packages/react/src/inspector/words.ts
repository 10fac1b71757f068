import type { HistoryEvent } from '@backstitch/core'

/**
 * Everything that the inspector says. Phrases with a number or a name in them are functions. Times
 * and sizes follow the browser's locale unless you replace them.
 */
export interface InspectorWords {
  /** The panel's accessible name. */
  title: string
  entries: string
  logbook: string
  scope: string
  /** A scope's name in the picker and the logbook, such as its document's title. */
  scopeName: (scope: string) => string
  search: string
  searchHint: string
  matches: (count: number) => string
  noEntries: string
  /** The point before the first entry. */
  start: string
  current: string
  saved: string
  undone: string
  time: (milliseconds: number) => string
  commandCount: (count: number) => string
  /** The memory that an entry holds, in a scope that has `maxBytes`. */
  // Optional, so that a full translation which was written without it still compiles.
  size?: (bytes: number) => string
  details: (label: string) => string
  commands: string
  changes: string
  before: string
  after: string
  added: string
  removed: string
  more: (count: number) => string
  revert: string
  /** Names the quiet rows between two entries. */
  otherEdits: string
  earlierEdits: (count: number) => string
  /** Under a branch's labels, with the number of its entries. */
  branch: (count: number) => string
  /** Where a branch forks from another. */
  forksAfter: (label: string) => string
  /** Read out before a checkpoint's name. */
  checkpoint: string
  compare: string
  /** The accessible name of the pane that compares two points. */
  comparison: string
  pickPoints: string
  between: (earlier: string, later: string) => string
  differences: (count: number) => string
  position: string
  positionOf: (position: number, length: number) => string
  pending: (count: number) => string
  limit: string
  noLimit: string
  badLimit: string
  clear: string
  confirmClear: (count: number) => string
  cancel: string
  conflicts: string
  dismiss: string
  undid: (label: string) => string
  redid: (label: string) => string
  reverted: (label: string) => string
  jumped: (position: number) => string
  switched: string
  /** Others have overwritten all that the entry changed. */
  nothingLeft: string
  noLines: string
  allScopes: string
  clearLogbook: string
  /** The kind of a logbook line. */
  event: (kind: HistoryEvent['kind']) => string
}

const EVENTS: Record<HistoryEvent['kind'], string> = {
  record: 'Recorded',
  merge: 'Merged',
  undo: 'Undone',
  redo: 'Redone',
  revert: 'Reverted',
  rollback: 'Rolled back',
  save: 'Saved',
  clear: 'Cleared',
}

const numbers = /* @__PURE__ */ new Intl.NumberFormat('en')
const clock = /* @__PURE__ */ new Intl.DateTimeFormat(undefined, { timeStyle: 'medium' })
const calendar = /* @__PURE__ */ new Intl.DateTimeFormat(undefined, {
  dateStyle: 'short',
  timeStyle: 'short',
})

function counted(count: number, one: string, many: string): string {
  return `${numbers.format(count)} ${count === 1 ? one : many}`
}

/** A stored history can be days old, and then the time of day alone would mislead. */
function time(milliseconds: number): string {
  const date = new Date(milliseconds)
  if (Number.isNaN(date.getTime())) return ''
  return (date.toDateString() === new Date().toDateString() ? clock : calendar).format(date)
}

const UNITS = ['kilobyte', 'megabyte', 'gigabyte']
let sizes: Intl.NumberFormat[] | undefined

/** An estimate is not good for more than two digits, nor for single bytes. */
function size(bytes: number): string {
  sizes ??= UNITS.map(
    (unit) => new Intl.NumberFormat(undefined, { style: 'unit', unit, maximumFractionDigits: 1 }),
  )
  const rounded = Math.max(100, Number(bytes.toPrecision(2)))
  const index = rounded < 1e6 ? 0 : rounded < 1e9 ? 1 : 2
  return (sizes[index] as Intl.NumberFormat).format(rounded / 1000 ** (index + 1))
}

/**
 * The inspector's default words: the list to translate from.
 *
 * @example
 * ```tsx
 * const german: InspectorWords = { ...englishWords, title: 'Verlauf', clear: 'Leeren' }
 * ```
 */
export const englishWords: Required<InspectorWords> = {
  title: 'History',
  entries: 'Entries',
  logbook: 'Logbook',
  scope: 'Scope',
  scopeName: (scope) => scope,
  search: 'Search history',
  searchHint: 'Search labels and action types',
  matches: (count) => (count === 0 ? 'No entries match' : counted(count, 'match', 'matches')),
  noEntries: 'Nothing to undo yet. Edits will be listed here.',
  start: 'Start',
  current: 'Current',
  saved: 'Saved',
  undone: 'Undone',
  time,
  commandCount: (count) => counted(count, 'command', 'commands'),
  size,
  details: (label) => `Details of ${label}`,
  commands: 'Commands',
  changes: 'Changes',
  before: 'Before',
  after: 'After',
  added: 'Added',
  removed: 'Removed',
  more: (count) => `and ${numbers.format(count)} more`,
  revert: 'Revert this entry',
  otherEdits: 'Edits by others',
  earlierEdits: (count) => counted(count, 'earlier edit', 'earlier edits'),
  branch: (count) => `Branch of ${counted(count, 'entry', 'entries')}`,
  forksAfter: (label) => `after ${label}`,
  checkpoint: 'Checkpoint',
  compare: 'Compare',
  comparison: 'Comparison',
  pickPoints: 'Pick a row to compare it with the present, or two to compare them.',
  between: (earlier, later) => `From ${earlier} to ${later}`,
  differences: (count) =>
    count === 0 ? 'No differences' : counted(count, 'difference', 'differences'),
  position: 'Position in history',
  positionOf: (position, length) => `${numbers.format(position)} of ${numbers.format(length)}`,
  pending: (count) => `${numbers.format(count)} pending`,
  limit: 'Limit',
  noLimit: 'None',
  badLimit: 'Enter a whole number, or nothing for no limit.',
  clear: 'Clear',
  confirmClear: (count) => `Clear ${counted(count, 'entry', 'entries')} for good?`,
  cancel: 'Cancel',
  conflicts: 'In conflict with later changes:',
  dismiss: 'Dismiss',
  undid: (label) => `Undone: ${label}`,
  redid: (label) => `Redone: ${label}`,
  reverted: (label) => `Done: ${label}`,
  jumped: (position) => (position === 0 ? 'At the start' : `At entry ${numbers.format(position)}`),
  switched: 'On another branch',
  nothingLeft: 'Nothing was left to change',
  noLines: 'Nothing logged yet.',
  allScopes: 'All scopes',
  clearLogbook: 'Clear logbook',
  event: (kind) => EVENTS[kind],
}
