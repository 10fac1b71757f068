// A sheet is a list of rows, each a name and two small numbers. Only the model knows that a name is an id.
import fc from 'fast-check'
import { choice, pick } from './scenarios'

const COLUMNS = [1, 2]
const namesOf = (sheet) => sheet.map(([name]) => name)
const rowIn = (sheet, name) => sheet.find((row) => row[0] === name)
const print = (sheet) => sheet.join(' / ')

const edits = fc.record({
  verb: fc.constantFrom('set', 'set', 'set', 'insert', 'insert', 'remove', 'sort', 'reverse'),
  row: choice,
  column: fc.constantFrom(...COLUMNS),
  value: fc.nat(2),
})

function edit(sheet, { verb, row, column, value }, nextId) {
  const chosen = pick(sheet, row)
  const verbs = {
    set: () => sheet.map((each) => (each === chosen ? each.with(column, value) : each)),
    insert: () => sheet.toSpliced(row % (sheet.length + 1), 0, [`row ${nextId('row')}`, value, 0]),
    remove: () => sheet.filter((each) => each !== chosen),
    sort: () => sheet.toSorted((a, b) => a[column] - b[column]),
    reverse: () => sheet.toReversed(),
  }
  return verbs[verb]()
}

/** A row that goes while another comes may as well have been typed over. */
function mayBeRetyped({ before, after, now }) {
  const loses = (from, to) => namesOf(from).some((name) => !rowIn(to, name))
  return [before, now].some((sheet) => loses(after, sheet) && loses(sheet, after))
}

function* brokenRow(step, name) {
  const [before, after, now, result] = [step.before, step.after, step.now, step.result].map(
    (sheet) => rowIn(sheet, name),
  )
  const isUntouchedAdd = !before && after && `${after}` === `${now}`
  if (now && !result && !isUntouchedAdd) yield `promise 1: ${name} is lost`
  if (result && !now && (after || !before)) yield `promise 2: ${name} is invented`
  if (before && !after && `${result}` !== `${now ?? before}`) {
    yield `promise 4: ${name} does not come back`
  }
  if (isUntouchedAdd && result && step.before.length > 0) {
    yield `promise 4: the add of ${name} stays`
  }
  for (const column of now && result ? COLUMNS : []) {
    const isYours = before && after && now[column] === after[column]
    if (result[column] !== (isYours ? before : now)[column]) {
      yield `promise 3 or 4: cell ${column} of ${name} is wrong`
    }
  }
}

function* brokenOrder({ before, after, now, result }) {
  const inSameOrder = (one, other) =>
    `${namesOf(one).filter((name) => rowIn(other, name))}` ===
    `${namesOf(other).filter((name) => rowIn(one, name))}`
  if (inSameOrder(before, after) && !inSameOrder(now, result)) {
    yield 'promise 3: their order is lost'
  }
  const theyPutOneBack = namesOf(now).some((name) => rowIn(before, name) && !rowIn(after, name))
  if (!theyPutOneBack && inSameOrder(after, now) && !inSameOrder(before, result)) {
    yield 'promise 4: the order is not taken back'
  }
}

/** A row that you removed and they put back is known by its cells alone. */
function isBackOtherwise({ before, after, now }) {
  const isBack = (row) => rowIn(before, row[0]) && !rowIn(after, row[0])
  return now.some((row) => isBack(row) && `${row}` !== `${rowIn(before, row[0])}`)
}

export function sheetModel({ options, write = (row) => [...row], read = (row) => row }) {
  // Once a guess at a retyped row has doubled a name, the model can no longer tell its rows apart.
  const isOpen = (step) =>
    mayBeRetyped(step) ||
    isBackOtherwise(step) ||
    [step.before, step.after, step.now].some((sheet) => new Set(namesOf(sheet)).size < sheet.length)
  return {
    edits,
    start: (nextId) => [0, 1, 2].map((value) => [`row ${nextId('row')}`, value, 0]),
    edit,
    editInTurns: (sheet, each, nextId) =>
      edit(sheet, { ...each, verb: each.verb === 'remove' ? 'set' : each.verb }, nextId),
    options,
    print,
    render: (sheet) => ({ sheet: sheet.map(write) }),
    read({ sheet }) {
      const rows = sheet.map(read)
      if (rows.some((row) => row.length !== 3)) throw new Error('the sheet is ragged')
      return rows
    },
    *brokenPromises(step) {
      if (isOpen(step)) return
      for (const name of new Set([step.before, step.now, step.result].flatMap(namesOf))) {
        yield* brokenRow(step, name)
      }
      yield* brokenOrder(step)
    },
    leftAlone: (step) =>
      namesOf(isOpen(step) ? [] : [...step.before, ...step.after])
        .filter((name) => `${rowIn(step.before, name)}` !== `${rowIn(step.after, name)}`)
        .filter((name) =>
          [0, ...COLUMNS].some((column) => {
            const [before, after, result] = [step.before, step.after, step.result].map(
              (sheet) => rowIn(sheet, name)?.[column],
            )
            return before !== after && result !== before
          }),
        )
        .map((name) => `${name} is not taken back`),
    isUndisputed: ({ after, now }) => print(after) === print(now),
    *brokenByRollback({ start, theirs, result }) {
      const added = theirs.flatMap(({ before, after }) =>
        namesOf(after).filter((name) => !rowIn(before, name)),
      )
      for (const name of [...namesOf(start), ...added]) {
        if (!rowIn(result, name)) yield `promise 1: ${name} is lost`
      }
    },
  }
}
