// The merge's seeded sessions, as the models play them, give the same on Hermes as on Node.
import { uneval } from 'devalue'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { inSteps, models } from '../../../packages/core/test/rebase/model/models'
import { play } from '../../../packages/core/test/rebase/model/play'
import { scenarios } from '../../../packages/core/test/rebase/model/scenarios'
import {
  playText,
  textModels,
  textSessions,
} from '../../../packages/core/test/rebase/model/text/play'
import { runs } from '../../../packages/core/test/support/arbitraries'
import { hasHermes, onHermes, onNode } from '../engines.js'

if (!hasHermes) {
  console.warn(`Skipping Hermes: it has no build for ${process.platform} ${process.arch}.`)
}

function scriptOf({ doc, options = {}, actions }) {
  const { commands, ...others } = options
  return `replay(${uneval({ doc, options: { ...others, hasEffects: !!commands }, actions })});`
}

function expectSameOnBoth(sessions, playInto) {
  const logs = sessions.map((session) => {
    const log = {}
    playInto(session, log)
    return log
  })
  const script = logs.map(scriptOf).join('\n')
  const expected = onNode(script)
  expect(expected).toHaveLength(logs.flatMap(({ actions }) => actions).length)
  expect(onHermes(script)).toEqual(expected)
}

describe.skipIf(!hasHermes)('on Hermes', () => {
  it.each(models)('undo, redo, revert and rollback give what Node gives on %s', (_, model) => {
    const sessions = fc.sample(scenarios(model.edits), runs(60))
    expectSameOnBoth(sessions, (session, log) =>
      play(session.depth > 1 ? model : inSteps(model), session, log),
    )
  })

  it.each(textModels)('running text is merged as on Node, in %s', (_, model) => {
    expectSameOnBoth(fc.sample(textSessions, runs(60)), (steps, log) => playText(model, steps, log))
  })

  it('a deleted element comes back beside theirs', () => {
    const set = (doc, record) => ({ type: 'set', doc: [...doc], meta: { undoHistory: { record } } })
    const actions = [set('b', true), set('bc', false), { type: 'undoHistory/undo' }]
    const [, doc] = JSON.parse(onHermes(scriptOf({ doc: ['a', 'b'], actions })).at(-1))
    expect(doc).toEqual(['a', 'b', 'c'])
  })
})
