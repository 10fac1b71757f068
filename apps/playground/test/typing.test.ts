import 'fake-indexeddb/auto'
import { undo } from '@backstitch/core'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { startEditor } from '../src/app/startEditor'
import { dispatchTo, scopeOf } from '../src/documents/documentAddress'
import { retryRefused, selectRefused } from '../src/documents/drafts/refusedText'
import { addDocument, openDocument } from '../src/documents/opening'
import { selectBody, selectSaveState } from '../src/documents/selectors'
import { defaultPageSetup } from '../src/printing/pageSetup'
import { connectionChanged } from '../src/server/connectionSlice'
import { setOffline } from '../src/server/setOffline'
import { added, removed, renamed, ticked } from '../src/tasks/tasksSlice'
import { rowsOf } from '../src/tasks/useRows'
import { notifyFailure } from '../src/ui/notify'
import { contentOnServer, holdRequests, idle, letRequestsThrough, pass } from './network'
import { refuseNextEdit, requests, resetNetwork, settle } from './network'

vi.mock('../src/ui/notify')
vi.mock('../src/server/conditions')

let windowCount = 0

/** Its lists are numbered as their tabs are. */
async function openWindow() {
  const slot = `typing-${++windowCount}`
  let editor = await startEditor(slot)
  const state = () => editor.store.getState()
  const tab = (list) => state().workspace.tabs[list]
  const window = {
    tab,
    dispatch: (action) => editor.store.dispatch(action),
    edit: (list, action) => dispatchTo(tab(list), window.dispatch)(action),
    content: (list) => selectBody(state(), tab(list)).content,
    rows: (list) => rowsOf(window.content(list), selectRefused(state(), tab(list).id)),
    titles: (list) => window.rows(list).map(({ task }) => task.title),
    shown: (list) => selectSaveState(state(), tab(list)),
    /** As the field does: the key joins whatever the row shows. */
    type(list, id, key) {
      const title = window.rows(list).find(({ task }) => task.id === id).task.title + key
      window.dispatch(retryRefused(tab(list), id))
      window.edit(list, renamed({ ids: [id], title }))
    },
    async stop() {
      editor.stopFollowing()
      await editor.persistence.stop()
      // A page that is gone makes no further request.
      window.dispatch(connectionChanged({ isOffline: true }))
    },
    async reload() {
      await window.stop()
      editor = await startEditor(slot)
    },
  }
  return window
}

/** Two windows, each with the same two lists. Task ids repeat from list to list. */
async function openTwo() {
  resetNetwork()
  vi.mocked(notifyFailure).mockClear()
  const windows = [await openWindow(), await openWindow()]
  for (const list of [0, 1]) {
    const content = { tasks: ['0', '1'].map((id) => ({ id, title: id, done: false })) }
    const document = { kind: 'tasks', title: 'List', content, pageSetup: defaultPageSetup }
    await windows[0].dispatch(addDocument(document))
    await windows[1].dispatch(openDocument(windows[0].tab(list).serverId, 'List'))
  }
  await settle()
  return windows
}

const titlesById = ({ tasks }) => Object.fromEntries(tasks.map(({ id, title }) => [id, title]))

const STEPS = [
  ...['type', 'type', 'type', 'type', 'add', 'tick'],
  ...['arrive', 'arrive', 'arrive', 'fail', 'refuse', 'wait', 'offline', 'poll', 'reload'],
]
const scripts = fc.array(fc.tuple(fc.nat(1), fc.nat(1), fc.constantFrom(...STEPS), fc.nat(9)), {
  minLength: 30,
  maxLength: 60,
})

/** The model is a plain string for each task. A window types only in the tasks that are its own. */
async function play(script) {
  const windows = await openTwo()
  const model = [0, 1].map(() => ({ 0: '0', 1: '1' }))
  const ownIds = (who, list) => Object.keys(model[list]).filter((id) => id[0] === `${who}`)

  holdRequests()
  for (const [index, [who, list, step, n]] of script.entries()) {
    const window = windows[who]
    const id = ownIds(who, list).at(-1 - (n % ownIds(who, list).length))
    const steps = {
      type() {
        model[list][id] += n % 2
        window.type(list, id, n % 2)
      },
      add() {
        const task = { id: `${who}.${index}`, title: `${n % 2}`, done: false }
        model[list][task.id] = task.title
        window.edit(list, { type: added.type, payload: { tasks: [task] } })
      },
      tick: () => window.edit(list, ticked({ ids: [`${n % 2}`], done: n < 5 })),
      arrive: () => requests.shift()?.(true),
      fail: () => requests.shift()?.(false),
      refuse: refuseNextEdit,
      wait: () => pass(n * 300),
      offline: () => window.dispatch(setOffline(n < 4)),
      poll: () => window.dispatch(connectionChanged({ pollEvery: 2000 })),
      // The old page's requests still arrive, and the new one makes them again.
      reload: () => window.reload(),
    }
    await steps[step]()
    await idle()

    for (const [typist, each] of windows.entries()) {
      for (const shown of [0, 1]) {
        const rows = titlesById({ tasks: each.rows(shown).map(({ task }) => task) })
        const held = titlesById(await contentOnServer(each.tab(shown).serverId))
        for (const own of ownIds(typist, shown)) {
          expect(rows[own]).toBe(model[shown][own])
          if (each.shown(shown) === 'Saved') expect(held[own]).toBe(model[shown][own])
        }
      }
    }
  }

  for (const window of windows) window.dispatch(setOffline(false))
  await settle()
  for (const window of windows) {
    for (const list of [0, 1]) window.dispatch(retryRefused(window.tab(list)))
  }
  await settle()
  for (const list of [0, 1]) {
    const held = await contentOnServer(windows[0].tab(list).serverId)
    expect(titlesById(held)).toEqual(model[list])
    for (const window of windows) {
      expect([window.shown(list), window.content(list)]).toEqual(['Saved', held])
    }
  }
  await Promise.all(windows.map((window) => window.stop()))
}

it('no keystroke is lost, in two lists and two windows, whatever the server does', async () => {
  const [seed, numRuns] = [Number(process.env.SEED ?? 24), Number(process.env.RUNS ?? 25)]
  await fc.assert(fc.asyncProperty(scripts, play), { seed, numRuns, endOnFailure: true })
})

describe('when a colleague deletes the task that is being typed in', () => {
  it.each(['pushes', 'is polled'])('the text is kept if the server %s', async (how) => {
    const [typist, colleague] = await openTwo()
    if (how === 'is polled') typist.dispatch(connectionChanged({ pollEvery: 10_000 }))
    typist.dispatch(setOffline(true))
    for (const key of 'ab') typist.type(0, '0', key)
    colleague.edit(0, removed({ ids: ['0'] }))
    await settle()
    typist.dispatch(setOffline(false))
    await settle()
    expect([typist.titles(0), typist.shown(0)]).toEqual([['0ab', '1'], 'Unsaved changes'])

    typist.dispatch(retryRefused(typist.tab(0)))
    await settle()
    expect(colleague.titles(0)).toEqual(['0ab', '1'])
  })

  it('the text is kept if the server hears of it first', async () => {
    const [typist, colleague] = await openTwo()
    typist.dispatch(connectionChanged({ pollEvery: 100_000 }))
    colleague.edit(0, removed({ ids: ['0'] }))
    await settle()
    typist.type(0, '0', 'a')
    await settle()
    expect([typist.titles(0), typist.shown(0)]).toEqual([['0a', '1'], 'Unsaved changes'])
  })
})

it('a request that a reload repeats does not overwrite what a colleague did since', async () => {
  const [typist, colleague] = await openTwo()
  colleague.dispatch(connectionChanged({ pollEvery: 2000 }))
  holdRequests()
  typist.type(0, '0', 'a')
  await idle()
  await typist.stop()
  await settle()
  colleague.type(0, '0', 'b')
  await settle()
  await typist.reload()
  await settle()
  for (const window of [typist, colleague]) expect(window.titles(0)).toEqual(['0ab', '1'])
})

it('says nothing of a refused keystroke that the next request carries', async () => {
  const [typist, colleague] = await openTwo()
  holdRequests()
  refuseNextEdit()
  for (const key of 'ab') typist.type(0, '0', key)
  await idle()
  await settle()
  expect([colleague.titles(0), typist.shown(0)]).toEqual([['0ab', '1'], 'Saved'])
  expect(notifyFailure).not.toHaveBeenCalled()
})

it('a refused undo keeps no text, and can be tried again', async () => {
  const [typist] = await openTwo()
  const takeBack = () => typist.dispatch(undo({ scope: scopeOf(typist.tab(0)) }))
  typist.type(0, '0', 'a')
  await settle()
  refuseNextEdit()
  takeBack()
  await idle()
  expect([typist.titles(0), typist.shown(0)]).toEqual([['0a', '1'], 'Saved'])
  expect(vi.mocked(notifyFailure).mock.calls[0][0]).toMatch(/^Undo Rename to “0a” was refused/)
  letRequestsThrough()
  takeBack()
  await settle()
  expect(typist.titles(0)).toEqual(['0', '1'])
})
