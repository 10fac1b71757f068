import 'fake-indexeddb/auto'
import { flushEffects, redo, selectStatus, undo } from '@backstitch/core'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { createEditorStore } from '../src/app/store'
import { followColleagues } from '../src/documents/colleague/followColleagues'
import { exchange } from '../src/documents/colleague/sharedCopy'
import { dispatchTo, scopeOf, selectDocument } from '../src/documents/documentAddress'
import { addDocument, fetchDocument, openInTab } from '../src/documents/opening'
import { typed } from '../src/notes/noteSlice'
import { defaultPageSetup } from '../src/printing/pageSetup'
import { setConditions } from '../src/server/conditions'
import { added, moved, removed, renamed, ticked } from '../src/tasks/tasksSlice'

vi.mock('../src/ui/notify')

/** Several stores with one document open, each as in a window of its own. */
async function openWindows(count, kind, content) {
  const stores = Array.from({ length: count }, createEditorStore)
  const document = { kind, title: 'Joint', content, pageSetup: defaultPageSetup }
  await stores[0].dispatch(addDocument(document))
  const [tab] = stores[0].getState().workspace.tabs
  for (const store of stores.slice(1)) store.dispatch(openInTab(structuredClone(document), tab))
  return stores.map((store) => ({
    store,
    tab,
    edit: dispatchTo(tab, store.dispatch),
    content: () => selectDocument(store.getState(), tab).content,
    undo: () => store.dispatch(undo({ scope: scopeOf(tab) })),
    redo: () => store.dispatch(redo({ scope: scopeOf(tab) })),
  }))
}

const letter = (index) => String.fromCharCode(0x4e00 + index)

const steps = (...names) =>
  fc.array(fc.tuple(fc.nat(2), fc.constantFrom(...names), fc.nat(20)), {
    minLength: 10,
    maxLength: 40,
  })

/** Each edit types a letter that occurs nowhere else. */
async function playNote(script) {
  const windows = await openWindows(3, 'note', { text: '..' })
  for (const window of windows) {
    window.sync = () => window.store.dispatch(exchange(window.tab.id))
    await window.sync()
  }
  const syncAll = async () => {
    for (const window of [...windows, ...windows]) await window.sync()
  }
  for (const [index, [who, name, at]] of script.entries()) {
    const start = at % (windows[who].content().text.length + 1)
    const range = { start, end: name === 'replace' ? start + 2 : start }
    const text = letter(index)
    if (name in windows[who]) await windows[who][name]()
    else windows[who].edit(typed({ ...range, text, from: range }))
  }
  await syncAll()
  return { windows, syncAll }
}

it('three windows on a note always end with the same text', async () => {
  const property = fc.asyncProperty(
    steps('insert', 'replace', 'undo', 'redo', 'sync'),
    async (script) => {
      const { windows } = await playNote(script)
      for (const window of windows) expect(window.content()).toEqual(windows[0].content())
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 60 })
})

it('no typed character is lost or doubled, and undoing all of yours leaves the others’', async () => {
  const property = fc.asyncProperty(steps('insert', 'sync'), async (script) => {
    const { windows, syncAll } = await playNote(script)
    const letters = () => [...windows[1].content().text.replaceAll('.', '')].sort()
    const typedBy = (...people) =>
      script.flatMap(([who, name], index) =>
        name === 'insert' && people.includes(who) ? letter(index) : [],
      )
    expect(letters()).toEqual(typedBy(0, 1, 2))
    script.forEach(() => windows[0].undo())
    await syncAll()
    expect(letters()).toEqual(typedBy(1, 2))
  })
  await fc.assert(property, { seed: 2, numRuns: 60 })
})

it('a reload keeps an edit that had not crossed over, or takes in what it missed', async () => {
  const { windows } = await playNote([
    [0, 'insert', 0],
    [0, 'sync', 0],
  ])
  const range = { start: 0, end: 0 }
  windows[0].edit(typed({ ...range, text: 'late', from: range }))
  for (const { sync, content } of windows) {
    await sync()
    expect(content().text).toBe(`late${letter(0)}..`)
  }
})

it('two windows on a task list end as the server does, though it refuses requests', async () => {
  const edits = {
    add: (_, n) => added([{ title: `T${n}`, done: false }]),
    rename: (ids, n) => renamed({ ids, title: `R${n}` }),
    tick: (ids, n) => ticked({ ids, done: n % 2 === 0 }),
    move: (ids, n) => moved({ ids, by: (n % 5) - 2 }),
    remove: (ids) => removed({ ids }),
  }
  const scripts = steps(...Object.keys(edits), 'undo', 'redo', 'wait')
  const property = fc.asyncProperty(scripts, fc.boolean(), async (script, failing) => {
    setConditions({ latency: 0, failures: 'never' })
    const tasks = [...'abc'].map((id) => ({ id, title: id, done: false }))
    const windows = await openWindows(2, 'tasks', { tasks })
    const stops = windows.map(({ store }) => followColleagues(store))
    setConditions({ latency: 0, failures: failing ? 'refuseAlternate' : 'never' })
    for (const [who, name, n] of script) {
      const window = windows[who % 2]
      const { tasks } = window.content()
      if (name === 'wait') await new Promise((resolve) => setTimeout(resolve, n * 5))
      else if (name in window) window[name]()
      else window.edit(edits[name]([tasks[n % tasks.length]?.id], n))
    }
    // A deletion waits for its toast, and what follows waits behind it.
    await Promise.all(windows.map(({ store }) => flushEffects(store)))
    setConditions({ latency: 0, failures: 'never' })
    await vi
      .waitFor(async () => {
        for (const { store, tab, content } of windows) {
          expect(selectStatus(store.getState(), scopeOf(tab)).pendingEffects).toBe(0)
          expect(content()).toEqual((await store.dispatch(fetchDocument(tab.serverId))).content)
        }
      }, 10_000)
      .finally(() => stops.forEach((stop) => stop()))
  })
  await fc.assert(property, { seed: 3, numRuns: 12, endOnFailure: true })
})
