import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { runs } from '../../support/arbitraries'
import { createEditor, deferred, edit } from '../../support/editor'
import { EACH, exported } from '../../support/stored'

// Links must be told apart even by a clock that stands still.
vi.setSystemTime(0)

const NAMES = ['a', 'ab', 'b']
const pick = (items, number) => items[number % items.length]
const settled = () => new Promise((resolve) => setImmediate(resolve))

function create(limit) {
  const file = (...ids) => ({ text: '', items: ids.map((id) => ({ id })) })
  const plugins = [history.linkedScopes(), history.checkpoints(), history.branches()]
  return createEditor({ a: file('a', 1), ab: file('b'), b: file() }, { ...EACH, plugins, limit })
}

function halves({ editor, name, number }) {
  const item = pick(editor.doc()[name].items, number)
  const to = pick(
    NAMES.filter((each) => each !== name),
    number >> 1,
  )
  const remove = (doc) => (doc[name].items = doc[name].items.filter(({ id }) => id !== item.id))
  return item && [remove, (doc) => doc[to].items.push(item)]
}

const moving = (overrides) => (step) => {
  const both = halves(step)
  return (
    both &&
    history.withHistory(
      edit((doc) => both.forEach((half) => half(doc))),
      overrides,
    )
  )
}
const named =
  (action, ...args) =>
  ({ scope }) =>
    history[action](...args, { scope })
const entryOf = ({ editor, scope, number }) => pick(editor.entries(scope), number)?.id

/** Each gives an action, which may be one that the store has to refuse. */
const VERBS = {
  move: moving({}),
  mergedMove: moving({ merge: 'drag' }),
  theirMove: moving({ record: false }),
  type: ({ name }) => edit((doc) => (doc[name].text += 'x')),
  transaction(step) {
    const [both, wait] = [halves(step), deferred()]
    const body = async (dispatch) => {
      both.forEach((half) => dispatch(edit(half)))
      step.waiting.push(wait)
      await wait.promise
    }
    return both && history.transaction('Move', body)
  },
  finish: ({ waiting }) => void waiting.shift()?.resolve(),
  fail: ({ waiting }) => void waiting.shift()?.reject(new Error('failed')),
  undo: named('undo'),
  redo: named('redo'),
  jump: ({ scope, number }) => history.jump(number % 4, { scope }),
  revert: (step) => history.revert(entryOf(step), { scope: step.scope }),
  begin: named('beginTransaction', 'Drag'),
  commit: named('commitTransaction'),
  cancel: named('cancelTransaction'),
  dialog: ({ scope, number }) =>
    history.checkpoint('d', { modal: number > 3, scope: number > 8 ? 'docs' : scope }),
  squash: named('squashSince', 'd', 'Squashed'),
  discard: ({ scope, number }) => history.discardSince('d', { scope: number > 8 ? 'docs' : scope }),
  switch: ({ editor, scope, number }) =>
    history.switchBranch(pick(history.selectBranches(editor.store.getState(), scope), number)?.id, {
      scope,
    }),
}
const REFUSED = /no transaction is open|checkpoint|cannot jump|no applied entry|no branch/

const often = ['move', 'move', 'mergedMove', 'undo', 'undo', 'undo', 'redo', 'redo', 'cancel']
const step = fc.record({
  verb: fc.constantFrom(...Object.keys(VERBS), ...often, 'reload'),
  name: fc.constantFrom(...NAMES),
  number: fc.nat(11),
})

/** Sessions that a short search seldom comes upon, with their limit. */
const RARE = [
  [100, 'transaction ab 2, theirMove b 0, undo b, fail a'],
  [100, 'move a 2, move b 10, move a 6, undo a, undo ab, reload a, move b 0, switch a'],
  [100, 'begin a, move ab 0, transaction a 11, undo b'],
  [100, 'move a 2, move a 2, transaction b 10, move b 0, undo ab, move b 0, fail a'],
  [2, 'transaction a 0, type ab, undo a, move a 0, move a 0, fail a'],
  [100, 'transaction a 0, move ab 7, move b 0, move a 0, move a 0, fail a, jump a 0'],
  [100, 'move a 2, begin a, type a, undo b, cancel a'],
  [100, 'begin a, move a 2, move b 2, cancel a'],
  [100, 'move a 2, begin b, revert b, cancel b'],
  [100, 'mergedMove a 2, begin a, mergedMove b 0, cancel a'],
  [100, 'move a 2, type a, begin a, undo b, move a 0, redo b'],
  [100, 'mergedMove a 2, theirMove b 2, mergedMove ab 3, undo a'],
  [100, 'move a 2, type b, revert a 0, move a 1, undo ab, undo b, undo a, redo ab'],
  [100, 'transaction a 2, reload a, undo b'],
]

function stepOf(text) {
  const [verb, name, number = 0] = text.split(' ')
  return { verb, name, number: Number(number) }
}

it('neither loses nor doubles an item that is only ever moved', async () => {
  const sessions = fc.array(step, { maxLength: 40, size: 'max' })
  const property = fc.asyncProperty(
    fc.constantFrom(100, 100, 2),
    sessions,
    async (limit, steps) => {
      let [editor, waiting] = [create(limit), []]
      for (const { verb, name, number } of steps) {
        if (verb === 'reload') {
          editor = create(limit).dispatch(history.importHistory(exported(editor)))
          waiting = []
          continue
        }
        const action = VERBS[verb]({ editor, waiting, name, number, scope: `docs/${name}` })
        try {
          if (action) editor.store.dispatch(action)?.catch?.(() => {})
        } catch (error) {
          expect(error.message).toMatch(REFUSED)
        }
        await settled()
        const ids = Object.values(editor.doc()).flatMap(({ items }) => items.map(({ id }) => id))
        expect(ids.sort()).toEqual([1, 'a', 'b'])
      }
    },
  )
  const examples = RARE.map(([limit, steps]) => [limit, steps.split(', ').map(stepOf)])
  await fc.assert(property, { ...runs(500), examples })
})
