import 'fake-indexeddb/auto'
import { redo, undo } from '@backstitch/core'
import fc from 'fast-check'
import { get, set } from 'idb-keyval'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { workspaceStorage } from '../src/app/persistence'
import { startEditor } from '../src/app/startEditor'
import { invite, join } from '../src/documents/colleague/invitation'
import { exchange } from '../src/documents/colleague/sharedCopy'
import { dispatchTo, scopeOf } from '../src/documents/documentAddress'
import { selectRefused } from '../src/documents/drafts/refusedText'
import { addDocument, openDocument } from '../src/documents/opening'
import { saveDocument, saveTo } from '../src/documents/saving/save'
import { selectBody, selectSaveState } from '../src/documents/selectors'
import { tabChanged } from '../src/documents/workspaceSlice'
import { shapeAdded } from '../src/drawing/editing/slice'
import { stockShape } from '../src/drawing/model/create'
import { typed } from '../src/notes/noteSlice'
import { defaultPageSetup } from '../src/printing/pageSetup'
import { setOffline } from '../src/server/setOffline'
import { added, removed } from '../src/tasks/tasksSlice'
import { showDialog } from '../src/ui/showDialog'
import { contentOnServer, holdRequests, idle, letRequestsThrough, pass } from './network'
import { refuseNextEdit, requests, resetNetwork, serverTable, settle } from './network'

vi.mock('../src/ui/notify')
vi.mock('../src/ui/showDialog')
vi.mock('../src/server/conditions')

/** Each edit adds a mark, a character that occurs nowhere else. */
const KINDS = {
  note: {
    empty: { text: '....' },
    marks: ({ text }) => [...text.replaceAll('.', '')],
    add(mark, n, { text }) {
      const from = { start: n % (text.length + 1), end: n % (text.length + 1) }
      return typed({ ...from, text: mark, from })
    },
  },
  drawing: {
    empty: { shapes: [] },
    marks: ({ shapes }) => shapes.map(({ id }) => id),
    add: (id, n) => shapeAdded({ ...stockShape(n % 2 ? 'curve' : 'pie', { x: n, y: n }), id }),
  },
  tasks: {
    empty: { tasks: [] },
    marks: ({ tasks }) => tasks.map(({ title }) => title),
    add: (title) => added([{ title, done: false }]),
  },
}

let windowCount = 0

beforeEach(() => void vi.mocked(showDialog).mockReset().mockResolvedValue('merge'))

async function openWindow(kind) {
  const slot = `test-${++windowCount}`
  let editor = await startEditor(slot)
  const window = {
    slot,
    dispatch: (action) => editor.store.dispatch(action),
    tab: () => editor.store.getState().workspace.tabs[0],
    content: () => selectBody(editor.store.getState(), window.tab()).content,
    marks: () => KINDS[kind].marks(window.content()),
    shown: () => selectSaveState(editor.store.getState(), window.tab()),
    add: (mark, n = 0) =>
      dispatchTo(window.tab(), window.dispatch)(KINDS[kind].add(mark, n, window.content())),
    remove(n) {
      const { tasks } = window.content()
      dispatchTo(window.tab(), window.dispatch)(removed({ ids: [tasks[n % tasks.length]?.id] }))
    },
    undo: () => window.dispatch(undo({ scope: scopeOf(window.tab()) })),
    redo: () => window.dispatch(redo({ scope: scopeOf(window.tab()) })),
    save: () => window.dispatch(saveDocument(window.tab().id)),
    refused: () => Object.values(selectRefused(editor.store.getState(), window.tab().id) ?? {}),
    store: () => editor.persistence.flush(),
    stop() {
      editor.stopFollowing()
      return editor.persistence.stop()
    },
    async reload(stored) {
      await window.stop()
      if (stored) await workspaceStorage.setItem(slot, stored)
      editor = await startEditor(slot)
    },
  }
  return window
}

/** Two windows on one saved document: as colleagues, or each having opened it by itself. */
async function openTwo(kind, how) {
  resetNetwork()
  const [a, b] = [await openWindow(kind), await openWindow(kind)]
  const content = KINDS[kind].empty
  await a.dispatch(addDocument({ kind, title: 'Joint', content, pageSetup: defaultPageSetup }))
  if (!a.tab().serverId) await a.dispatch(saveTo(a.tab(), a.slot, 'Joint'))
  const { id, serverId } = a.tab()
  if (how === 'colleagues') await a.dispatch(invite(a.tab()))
  await b.dispatch(how === 'colleagues' ? join(id) : openDocument(serverId, 'Joint'))
  await settle()
  const onServer = async () => KINDS[kind].marks(await contentOnServer(serverId))
  return { a, b, onServer }
}

const STEPS = [
  'add',
  'add',
  'add',
  'undo',
  'redo',
  'save',
  'save',
  'arrive',
  'arrive',
  'fail',
  'wait',
  'remove',
  'refuse',
  'offline',
]
const scripts = fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...STEPS), fc.nat(20)), {
  minLength: 25,
  maxLength: 40,
})

async function play(kind, how, script) {
  const { a, b, onServer } = await openTwo(kind, how)
  const isSynced = kind === 'tasks'
  const [typedMarks, shownAsSaved, undone] = [new Set(), new Set(), new Set()]

  async function check() {
    const held = await onServer()
    for (const window of [a, b].filter((each) => each.shown() === 'Saved')) {
      // A task list may have yet to hear of the other's edits.
      if (!isSynced) expect(window.marks()).toEqual(held)
      for (const mark of window.marks()) shownAsSaved.add(mark)
    }
    const owed = [...shownAsSaved].filter((mark) => !undone.has(mark))
    expect(held).toEqual(expect.arrayContaining(owed))
  }

  holdRequests()
  for (const [index, [who, step, n]] of script.entries()) {
    const window = who ? a : b
    const [mark, before] = [String.fromCharCode(0x4e00 + index), window.marks()]
    if (step === 'add') typedMarks.add(mark)
    if (step === 'add') window.add(mark, n)
    else if (step === 'wait') await pass(n * (isSynced ? 500 : 50))
    else if (step === 'remove') void (isSynced && window.remove(n))
    else if (step === 'refuse') refuseNextEdit()
    else if (step === 'offline') window.dispatch(setOffline(isSynced && n % 2 === 0))
    else if (step === 'save') void (isSynced || window.save())
    else if (step === 'undo' || step === 'redo') window[step]()
    else requests.splice(n % requests.length, 1)[0]?.(step === 'arrive')
    if (step === 'undo' || (isSynced && (step === 'remove' || step === 'redo'))) {
      for (const each of before) if (!window.marks().includes(each)) undone.add(each)
    }
    await idle()
    await check()
  }

  for (const window of [a, b]) window.dispatch(setOffline(false))
  await settle()
  for (const window of isSynced ? [] : [a, b, a]) {
    await window.save()
    await settle()
  }
  await check()
  const held = await onServer()
  for (const window of [a, b]) {
    const shown = window.refused().length > 0 ? 'Unsaved changes' : 'Saved'
    expect([window.shown(), window.marks()]).toEqual([shown, held])
  }
  // What was typed is on the server, or was undone or deleted, or is offered for another try.
  const refused = [a, b].flatMap((window) => window.refused())
  const kept = [...held, ...undone, ...refused.flatMap(([add]) => KINDS.tasks.marks(add.payload))]
  expect(kept).toEqual(expect.arrayContaining([...typedMarks]))
  await Promise.all([a.stop(), b.stop()])
}

describe.each(['colleagues', 'separate windows'])('under latency and failures, in %s', (how) => {
  it.each(Object.keys(KINDS))('what is shown as saved is on the server: %s', async (kind) => {
    const property = fc.asyncProperty(scripts, (script) => play(kind, how, script))
    await fc.assert(property, {
      seed: 16,
      numRuns: Number(process.env.RUNS ?? 15),
      endOnFailure: true,
    })
  })
})

describe('a stale save', () => {
  async function saveBoth(first, second) {
    const { a, b, onServer } = await openTwo('note', 'separate windows')
    a.add('A', first)
    b.add('B', second)
    await a.save()
    await b.save()
    await settle()
    return { b, held: await onServer() }
  }

  it('merges edits to different places unasked', async () => {
    expect((await saveBoth(0, 4)).held).toEqual(['A', 'B'])
    expect(showDialog).not.toHaveBeenCalled()
  })

  it.each([
    ['cancel', ['A'], 'Unsaved changes'],
    ['replace', ['B'], 'Saved'],
    ['merge', expect.arrayContaining(['A', 'B']), 'Saved'],
  ])('asks about edits to one place, and honours %s', async (answer, expected, shown) => {
    vi.mocked(showDialog).mockResolvedValue(answer)
    const { b, held } = await saveBoth(2, 2)
    expect([held, b.shown()]).toEqual([expected, shown])
  })

  it('asks if the tab and the server’s row were stored before there were revisions', async () => {
    const { a, onServer } = await openTwo('note', 'separate windows')
    const { id, serverId } = a.tab()
    const { file } = await get(serverId, serverTable)
    await set(serverId, { file: { ...file, content: { text: 'T' } }, savedAt: 0 }, serverTable)
    a.dispatch(tabChanged({ id, saved: undefined }))
    a.add('A')
    vi.mocked(showDialog).mockResolvedValue('cancel')
    expect([await a.save(), await onServer()]).toEqual([false, ['T']])
    vi.mocked(showDialog).mockResolvedValue('replace')
    expect([await a.save(), await onServer()]).toEqual([true, ['A']])
  })
})

describe('a reload neither loses nor doubles an edit', () => {
  it.each([
    ['that had yet to cross, while the colleague’s had', false],
    ['that crossed after the workspace was last stored', true],
  ])('%s', async (_, crosses) => {
    const { a, b } = await openTwo('note', 'colleagues')
    // With no time passing, the exchange after this one has to wait.
    a.add('1', 0)
    await idle()
    a.add('2', 1)
    await a.store()
    const stored = await workspaceStorage.getItem(a.slot)
    if (crosses) await a.dispatch(exchange(a.tab().id))
    b.add('3', b.content().text.length)
    await b.dispatch(exchange(b.tab().id))
    vi.clearAllTimers()
    await a.reload(stored)
    expect(a.content().text).toBe('12....3')
  })

  it.each([
    ['to a task list, whose request it cut off', [], ['1']],
    ['to a task list, that was undone while its request was under way', ['undo'], []],
  ])('%s', async (_, steps, marks) => {
    const { a, onServer } = await openTwo('tasks', 'separate windows')
    holdRequests()
    a.add('1')
    await idle()
    for (const step of steps) a[step]()
    letRequestsThrough()
    await a.reload()
    await idle()
    expect([a.marks(), await onServer(), a.shown()]).toEqual([marks, marks, 'Saved'])
  })
})
