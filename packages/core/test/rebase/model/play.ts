import { deepStrictEqual, equal } from 'node:assert/strict'
import { beginTransaction, cancelTransaction, jump, redo, revert, undo } from '../../../src'
import { createApp } from './app'
import { judge, readResult, refuse } from './judge'
import { pick } from './scenarios'

/**
 * Takes a store through a scenario. Beside it, `past` and `future` hold the documents before and
 * after each entry. Once an entry has moved, they are those on either side of that move.
 */
export function play(model, { start, steps, depth }, log = undefined) {
  const app = createApp(model, start, log)
  const past = []
  const future = []
  const reverted = new Set()

  function remember(entry) {
    if (entry.id === undefined) return
    past.push(entry)
    future.length = 0
  }

  function travel(title, from, to, action, reach) {
    if (from.length === 0) return
    const before = app.doc()
    const { entry, conflicts } = app.dispatch(action)
    // An entry with nothing left gives way to the next, as far as the action reaches.
    const last = entry ? from.findIndex(({ id }) => id === entry.id) : from.length - reach
    judge(model, app, title, from.splice(last).reverse(), conflicts)
    if (entry) to.push({ id: entry.id, before, after: app.doc() })
    else equal(model.print(app.doc()), model.print(before), `${title} of no entry changed it`)
  }

  const verbs = {
    mine: ({ action }) => remember(app.mine(action)),
    theirs: ({ action }) => app.theirs(action),

    undo({ byJump }) {
      if (byJump) travel('jump back', past, future, jump(Math.max(0, past.length - 1)), 1)
      else travel('undo', past, future, undo(), past.length)
    },

    redo({ byJump }) {
      if (byJump) travel('jump forward', future, past, jump(past.length + 1), 1)
      else travel('redo', future, past, redo(), future.length)
    },

    revert(step) {
      const candidates = past.filter(({ id }) => !reverted.has(id))
      const target = pick(candidates, step.entry)
      if (!target) return
      reverted.add(target.id)
      const before = app.doc()
      const { entry, conflicts } = app.dispatch(revert(target.id))
      judge(model, app, 'revert', [target], conflicts)
      remember({ id: entry?.id, before, after: app.doc() })
    },

    rollback({ rounds }) {
      app.dispatch(beginTransaction('Gesture'))
      if (rounds.length === 1) cancelAfterTheirEdit(model, app, rounds[0])
      else cancelAfterTakingTurns(model, app, rounds)
    },
  }

  for (const step of steps) {
    verbs[step.kind](step)
    const { position, length } = app.status()
    equal(position, past.length, `entries to undo after ${step.kind}`)
    equal(length - position, future.length, `entries to redo after ${step.kind}`)
  }

  // The round trip, from an empty redo stack.
  while (future.length > 0) verbs.redo({})
  const top = app.state()
  for (let i = 0; i < depth; i++) verbs.undo({})
  for (let i = 0; i < depth; i++) verbs.redo({})
  deepStrictEqual(app.state(), top)
}

function cancelAfterTheirEdit(model, app, { mine, theirs }) {
  const gesture = app.mine(mine)
  app.theirs(theirs)
  judge(model, app, 'rollback', [gesture], app.dispatch(cancelTransaction()).conflicts)
}

/** With their edits inside it, a gesture has no one state before it, so it is judged by its turns. */
function cancelAfterTakingTurns(model, app, rounds) {
  const docs = { start: app.doc() }
  const mine = []
  const theirs = []
  for (const [index, round] of rounds.entries()) {
    mine.push(app.mine(round.mine, model.editInTurns))
    theirs.push(app.theirs(round.theirs, model.editInTurns))
    docs[`you ${index}`] = mine[index].after
    docs[`they ${index}`] = theirs[index].after
  }
  const now = app.doc()
  app.dispatch(cancelTransaction())
  const result = readResult(model, app, 'rollback', docs)
  const broken = model.brokenByRollback({ start: docs.start, mine, theirs, now, result })
  refuse(model, 'rollback', [...broken], { ...docs, result })
}
