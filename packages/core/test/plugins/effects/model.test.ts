import fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { selectEntries } from '../../../src'
import { runs } from '../../support/arbitraries'
import { openPage } from './model/page'
import { Server } from './model/server'
import { rowsOf, settled, statusOf, VERBS } from './model/verbs'

const times = (count, verb) => Array(count).fill(verb)
const OFTEN = [...times(6, 'edit'), 'undo', 'undo', 'redo', 'accept', 'accept', 'refuse', 'wait']
/** Sessions that keep to a few features make those meet more often. */
const MIXES = {
  all: [...Object.keys(VERBS), ...OFTEN, 'accept', 'poll'],
  late: [
    'upload',
    'upload',
    'amend',
    'amend',
    'toast',
    'begin',
    'end',
    'transaction',
    'finish',
    'poll',
  ],
  polls: [
    'startPoll',
    'readPoll',
    'answerPoll',
    'poll',
    'colleague',
    'landEarly',
    'loseAnswer',
    'toast',
  ],
  reloads: ['reload', 'reload', 'poll', 'colleague', 'loseAnswer', 'paste', 'toast', 'landEarly'],
  history: [
    'begin',
    'end',
    'transaction',
    'finish',
    'toast',
    'jump',
    'branch',
    'checkpoint',
    'squash',
    'followUp',
    'paste',
    'poll',
  ],
}
const TYPES = [
  'set',
  'set',
  'added',
  'removed',
  'removed',
  'tagged',
  'slid',
  'pasted',
  'typed',
  'pinned',
]

const choices = fc.record({
  settings: fc.record({
    mix: fc.constantFrom('all', ...Object.keys(MIXES)),
    style: fc.constantFrom('difference', 'named'),
    retries: fc.boolean(),
    stores: fc.boolean(),
    persistsFirst: fc.boolean(),
    limit: fc.constantFrom(100, 100, 100, 2, 0),
    onConflict: fc.constantFrom('skip', 'skip', 'stop', 'overwrite'),
  }),
  steps: fc.array(
    fc.record({
      choice: fc.noBias(fc.nat(999)),
      type: fc.constantFrom(...TYPES),
      number: fc.nat(11),
      value: fc.nat(2),
    }),
    { maxLength: 50, size: 'max' },
  ),
})

const sessions = choices.map(({ settings, steps }) => {
  const verbs = [...OFTEN, ...MIXES[settings.mix]]
  const withVerb = ({ choice, ...step }) => ({ verb: verbs[choice % verbs.length], ...step })
  return { settings, steps: steps.map(withVerb) }
})

function checkClean(world) {
  const { pendingEffects, isDirty } = statusOf(world)
  if (pendingEffects || world.isUnsure) return expect(isDirty).toBe(true)
  const { server } = world
  expect(server.comparable(rowsOf(world))).toEqual(server.comparable(server.list()))
}

/** The server has the pins of the applied entries, where those tell. */
function checkPins(world) {
  const { server, page, settings, hasReverted, hasUnlisted } = world
  if (!server.knowsPins || hasReverted || hasUnlisted || settings.limit < 100) return
  const applied = selectEntries(page.store.getState()).slice(0, statusOf(world).position)
  const labels = applied.flatMap(({ commands }) => commands.map(({ label }) => label))
  expect([...server.pins].sort()).toEqual(labels.filter((label) => /^pin/.test(label)).sort())
}

async function finishAll(world) {
  while (world.page.transactions.length || world.page.gestures) {
    for (const verb of ['finish', 'end']) await VERBS[verb](world, { value: 1 })
    await settled()
  }
  for (let left = 1000; left && statusOf(world).pendingEffects; left--) {
    await VERBS[world.page.requests.length ? 'accept' : 'wait'](world, { value: 2 })
    await settled()
  }
  expect(statusOf(world).pendingEffects).toBe(0)
  checkClean(world)
}

async function play({ settings, steps }) {
  const server = new Server()
  const items = new Map()
  const storage = {
    getItem: (key) => items.get(key),
    setItem: items.set.bind(items),
    removeItem() {},
  }
  const firstRows = server.list()
  const world = {
    settings,
    server,
    storage,
    firstRows,
    count: 0,
    page: openPage(settings, storage, firstRows),
  }
  for (const step of steps) {
    const { verb } = step
    world.hasUnlisted ||= ['pause', 'followUp', 'refuse', 'clear'].includes(verb)
    await VERBS[verb](world, step)
    await settled()
    checkClean(world)
  }
  await finishAll(world)
  checkPins(world)
  // What the history holds must be sound too, so all of it is undone and redone.
  for (const position of [0, Infinity]) {
    VERBS.jump(world, { number: Math.min(position, statusOf(world).length) })
    await finishAll(world)
  }
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }))
afterEach(() => (vi.useRealTimers(), vi.unstubAllGlobals(), vi.restoreAllMocks()))

// It has no time limit, so that `RUNS` can be large.
it('keeps store and server in step through refusals, outages, polls, a colleague and reloads', async () => {
  const errors = []
  vi.spyOn(console, 'error').mockImplementation((error) => errors.push(error))
  const property = fc.asyncProperty(sessions, async (session) => {
    vi.clearAllTimers()
    errors.length = 0
    await play(session)
    if (errors.length) throw errors[0]
  })
  await fc.assert(property, runs(500))
}, 0)
