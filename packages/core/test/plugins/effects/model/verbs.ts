import { expect, vi } from 'vitest'
import * as history from '../../../../src'
import { deferred } from '../../../support/editor'
import { openPage, outage, poll } from './page'

export const settled = () => new Promise((resolve) => setImmediate(resolve))
const pick = (items, number) => items[number % items.length]
export const rowsOf = ({ page }) => page.store.getState().rows
export const statusOf = ({ page }) => history.selectStatus(page.store.getState())
const entriesOf = ({ page }) => history.selectEntries(page.store.getState())
const idsOf = (newIds = []) => newIds.flatMap(({ from, to }) => [from, to])
const FIELDS = { set: 'n', tagged: 'tag', slid: 'n', pasted: 'n', typed: 'text' }

function editOf(world, { type, number, value }) {
  if (type === 'pinned') return { type, payload: `pin ${world.count++}` }
  const id = type === 'added' ? `new ${world.count++}` : pick(rowsOf(world), number)?.id
  const payload = { id, field: FIELDS[type], value: type === 'tagged' ? 'abc'[value] : value }
  return { type, payload }
}

const dispatching = (create) => (world, step) => {
  const action = create(world, step)
  if (action) world.page.store.dispatch(action)?.catch?.(() => {})
}

/** What the user does. */
const EDITS = {
  edit: editOf,
  followUp: (world, step) => history.withHistory(editOf(world, step), { record: 'append' }),
  undo: () => history.undo(),
  redo: () => history.redo(),
  jump: (world, { number }) => history.jump(number % (statusOf(world).length + 1)),
  toast(world, { number }) {
    const entry = pick(entriesOf(world).slice(-3), number)
    world.hasReverted = true
    return entry && history.undoEntry(entry.id)
  },
  begin: ({ page }) => (page.gestures++, history.beginTransaction('Gesture')),
  end: ({ page }, { value }) =>
    page.gestures &&
    (page.gestures--, value ? history.commitTransaction() : history.cancelTransaction()),
  transaction: (world, step) =>
    history.transaction('Several', async (dispatch) => {
      const { page } = world
      dispatch(editOf(world, step))
      page.transactions.push(deferred())
      await page.transactions.at(-1).promise
      dispatch(editOf(world, { ...step, number: step.value }))
    }),
  finish: ({ page }, { value }) => void page.transactions.shift()?.[value ? 'resolve' : 'reject'](),
  paste: (world, step) =>
    history.transaction('Paste', (dispatch) => {
      for (const number of [0, 1, 2]) dispatch(editOf(world, { ...step, type: 'pasted', number }))
    }),
  upload(world, { number }) {
    const { store, uploads } = world.page
    const payload = {
      id: pick(rowsOf(world), number)?.id,
      field: 'src',
      value: `blob ${world.count++}`,
    }
    store.dispatch({ type: 'set', payload })
    const isListed = payload.id && !history.selectIsPaused(store.getState())
    if (isListed) uploads.push({ ...payload, amend: history.selectUndoEntry(store.getState())?.id })
  },
  amend({ page }) {
    const { id, field, value: from, amend } = page.uploads.shift() ?? {}
    const action = { type: 'uploaded', payload: { id, field, from, value: `final ${from}` } }
    return amend && history.withHistory(action, { amend })
  },
  pause: (_, { value }) => (value ? history.resumeRecording() : history.pauseRecording()),
  clear: (world, { number }) =>
    number < 3 && history.clearHistory({ only: [undefined, 'past', 'future'][number] }),
  checkpoint: () => history.checkpoint('point'),
  squash({ page }, { value }) {
    const [point] = history.selectCheckpoints(page.store.getState())
    if (typeof point?.position !== 'number') return
    return value ? history.squashSince('point', 'Squashed') : history.discardSince('point')
  },
  branch({ page }, { number }) {
    const branch = pick(history.selectBranches(page.store.getState()), number)
    return branch && history.switchBranch(branch.id)
  },
}

/** Nothing that the user sees may change, but for news from the colleague and for new ids. */
async function keepingRows(world, work) {
  const before = rowsOf(world)
  const wasUnsure = world.isUnsure
  const renamed = (await work()) ?? []
  await settled()
  const ids = idsOf(renamed)
  const seen = (rows) => world.server.comparable(rows.filter(({ id }) => !ids.includes(id)))
  if (!wasUnsure) expect(seen(rowsOf(world))).toEqual(seen(before))
}

function land({ server }, request, refuses = false) {
  const answer = server.answer(request, refuses)
  // A row that is written whole takes along what the store knew of it then.
  for (const { id, fields } of request.writes ?? []) {
    if (!fields && server.everNoted.has(id)) server.hide(`${id}.note`)
  }
  return answer
}

/** Until its answer has come, a new row is there twice: under the store's id, and the server's. */
function hideNewRows({ server }, { newIds }) {
  for (const id of idsOf(newIds)) server.hide(id)
}

async function answer(world, refuses) {
  const request = world.page.requests.shift()
  if (!request) return
  const given = land(world, request, refuses)
  // After a reload, a refusal cannot always put an external entry back where it was.
  if (given.isRefused && request.pin && world.hasReloaded) world.server.knowsPins = false
  const resolve = () => (request.answer.resolve(given), given.newIds)
  await (given.isRefused ? resolve() : keepingRows(world, resolve))
  for (const id of idsOf(given.newIds)) world.server.unseen.delete(`${id}`)
}

function startPoll({ page, server }) {
  const request = { ...deferred(), began: server.time }
  page.polls.push(request)
  page.store.dispatch(poll(request))
  return request
}

async function answerPoll(world, request) {
  const { page, server } = world
  page.polls.splice(page.polls.indexOf(request), 1)
  await keepingRows(world, () => request.resolve(request.rows ?? server.list()))
  if (world.isUnsure) server.hide('all')
  world.isUnsure = false
  if (page.polls.length) return
  // The user never edits a note, so that one is known even with calls pending.
  for (const [part, time] of server.unseen) {
    if (part.endsWith('.note') && time <= request.began && request.isInTurn) {
      server.unseen.delete(part)
    }
  }
}

async function reload(world, { number, value }) {
  const { page, server, settings, storage } = world
  const crashes = value === 0
  const wasPending = statusOf(world).pendingEffects > 0
  const before = rowsOf(world)
  if (!crashes) page.window.dispatchEvent(new Event('pagehide'))
  await settled()
  for (const [index, request] of page.requests.splice(0).entries()) {
    if (index < number % 4) hideNewRows(world, land(world, request))
    if (!crashes) request.answer.reject(outage())
  }
  await settled()
  if (!crashes) await page.persistence.flush()
  page.isOpen = false
  vi.clearAllTimers()
  world.page = openPage(settings, storage, world.firstRows)
  await world.page.persistence.ready
  world.hasReloaded = true
  if (crashes) server.hide('all')
  else expect(rowsOf(world)).toEqual(before)
  world.isUnsure ||= !crashes && wasPending && !settings.stores
  if (crashes) world.isUnsure = false
  if (crashes || world.isUnsure) server.knowsPins = false
}

/** What the network, the server and the colleague do. */
const EVENTS = {
  accept: (world) => answer(world, false),
  refuse: (world) => answer(world, true),
  landEarly(world) {
    const [request] = world.page.requests
    if (request) hideNewRows(world, land(world, request))
  },
  loseAnswer(world, { value }) {
    const request = world.settings.retries && world.page.requests.shift()
    if (request && value) hideNewRows(world, land(world, request))
    return request && keepingRows(world, () => request.answer.reject(outage()))
  },
  wait: (world, { value }) =>
    keepingRows(world, () => void vi.advanceTimersByTime([600, 2000, 5000][value])),
  online: (world) => void world.page.window.dispatchEvent(new Event('online')),
  startPoll,
  readPoll({ page, server }, { number }) {
    if (page.polls.length) pick(page.polls, number).rows ??= server.list()
  },
  answerPoll: (world, { number }) =>
    world.page.polls.length && answerPoll(world, pick(world.page.polls, number)),
  async poll(world) {
    const isQuiet = !statusOf(world).pendingEffects && !world.page.polls.length
    await answerPoll(world, Object.assign(startPoll(world), { isInTurn: true }))
    if (isQuiet) world.server.unseen.clear()
  },
  colleague({ server, page, isUnsure }, { number, value, type }) {
    const id = 1 + (number % 3)
    const field = { added: undefined, removed: undefined, set: 'n', typed: 'text', tagged: 'tag' }
    const name = type in field ? field[type] : 'note'
    const text = `the ${server.rows.get(id)?.text}`
    server.colleague(id, name, name === 'text' ? text : name === 'tag' ? 'abc'[value] : value)
    if (name === 'note' || !name) server.everNoted.add(id)
    // An app that has lost calls needs a whole refresh, and one row would pass for that.
    if (number < 6 || isUnsure) return
    const payload = { id, whole: structuredClone(server.rows.get(id)) }
    page.store.dispatch(history.withHistory({ type: 'pushed', payload }, { record: 'refresh' }))
  },
  reload,
}

export const VERBS = {
  ...Object.fromEntries(Object.entries(EDITS).map(([name, create]) => [name, dispatching(create)])),
  ...EVENTS,
}
