import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as history from '../../../src'
import { runs } from '../../support/arbitraries'
import { createEditor, deferred, edit } from '../../support/editor'
import { EACH } from '../../support/stored'

const OTHER = { a: 'ab', ab: 'a' }
const settled = () => new Promise((resolve) => setImmediate(resolve))

/** Each document's server answers one call at a time, when it is told to. */
function create() {
  const held = { a: ['a', 1], ab: ['b'] }
  const calls = {}
  async function effect({ scope, state }) {
    const name = scope.split('/')[1]
    await (calls[name] = deferred()).promise
    held[name] = state.doc[name].items.map(({ id }) => id)
  }
  const file = (ids) => ({ text: '', items: ids.map((id) => ({ id })) })
  const editor = createEditor(
    { a: file(held.a), ab: file(held.ab) },
    {
      ...EACH,
      plugins: [history.linkedScopes()],
      commands: [history.command('doc/edited', { effect })],
    },
  )
  history.runEffects(editor.store)
  const idsIn = (name) => editor.doc()[name].items.map(({ id }) => id)
  return { editor, held, calls, idsIn, moved: new Set() }
}

const VERBS = {
  move({ editor, idsIn, moved }, name) {
    const [id] = idsIn(name)
    // Moving an item on before the server has answered for its last move is a documented limit.
    if (id === undefined || idsIn(OTHER[name]).includes(id) || moved.has(id)) return
    moved.add(id)
    editor.dispatch(edit((doc) => doc[OTHER[name]].items.push(doc[name].items.shift())))
  },
  type: ({ editor }, name) => editor.dispatch(edit((doc) => (doc[name].text += 'x'))),
  undo: ({ editor }, name) => editor.undo({ scope: `docs/${name}` }),
  redo: ({ editor }, name) => editor.redo({ scope: `docs/${name}` }),
  accept: ({ calls }, name) => calls[name]?.resolve(),
  refuse: ({ calls }, name) => calls[name]?.reject(new Error('refused')),
}

const NAMES = Object.keys(OTHER)
const statusesOf = ({ editor }) =>
  NAMES.map((name) => history.selectStatus(editor.store.getState(), `docs/${name}`))

const isWaiting = (app) => statusesOf(app).some(({ pendingEffects }) => pendingEffects > 0)

async function acceptAll(app) {
  while (isWaiting(app)) {
    for (const name of NAMES) VERBS.accept(app, name)
    await settled()
  }
}

it('leaves every moved item within reach of undo, whichever calls the server refuses', async () => {
  const verb = fc.constantFrom(...Object.keys(VERBS), 'move', 'refuse', 'accept')
  const steps = fc.array(fc.tuple(verb, fc.constantFrom(...NAMES)), { maxLength: 25, size: 'max' })
  const property = fc.asyncProperty(steps, async (session) => {
    const app = create()
    for (const [verb, name] of session) {
      VERBS[verb](app, name)
      await settled()
      if (!isWaiting(app)) app.moved.clear()
    }
    await acceptAll(app)
    expect(NAMES.map(app.idsIn)).toEqual(NAMES.map((name) => app.held[name]))

    const reached = new Set(NAMES.flatMap(app.idsIn))
    for (const [index, name] of NAMES.entries()) {
      while (statusesOf(app)[index].canUndo) {
        VERBS.undo(app, name)
        for (const id of NAMES.flatMap(app.idsIn)) reached.add(id)
      }
    }
    expect([...reached].sort()).toEqual([1, 'a', 'b'])
  })
  await fc.assert(property, runs(500))
})
