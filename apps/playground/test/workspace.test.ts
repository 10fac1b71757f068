import 'fake-indexeddb/auto'
import { readFileSync } from 'node:fs'
import { redo, selectStatus, undo } from '@backstitch/core'
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { workspaceStorage } from '../src/app/persistence'
import { startEditor } from '../src/app/startEditor'
import { addressedTo, scopeOf, selectDocument } from '../src/documents/documentAddress'
import { writeDocumentFile } from '../src/documents/files/documentFile'
import { importFiles } from '../src/documents/files/importExport'
import { fetchDocument } from '../src/documents/opening'
import { selectSaveState } from '../src/documents/selectors'
import { defaultPageSetup, pageSetupChanged } from '../src/printing/pageSetup'
import { putDocument } from '../src/server/api'
import { setOffline } from '../src/server/setOffline'
import { notifyFailure } from '../src/ui/notify'

vi.mock('../src/ui/notify')
beforeEach(() => vi.clearAllMocks())

const PATIENT = { timeout: 10_000 }

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

async function start(slot, stored) {
  if (stored) await workspaceStorage.setItem(slot, stored)
  const { store, persistence, stopFollowing } = await startEditor(slot)
  onTestFinished(() => {
    persistence.stop()
    stopFollowing()
  })
  return store
}

function expectNoteWithHistory(store) {
  const tab = store.getState().workspace.tabs.at(-1)
  const scope = scopeOf(tab)
  const text = () => selectDocument(store.getState(), tab).content.text
  expect([tab.title, text()]).toEqual(['Café', 'one '])
  expect(selectStatus(store.getState(), scope)).toMatchObject({ isDirty: true, length: 2 })
  store.dispatch(redo({ scope }))
  expect(text()).toBe('one two')
  store.dispatch(undo({ scope }))
  store.dispatch(undo({ scope }))
  expect(text()).toBe('')
}

it('loads a workspace of version 1', async () => {
  const store = await start('old', fixture('workspace-v1.json'))
  expect(notifyFailure).not.toHaveBeenCalled()
  expect(store.getState().preferences.theme).toBe('dark')
  expectNoteWithHistory(store)
})

/** Puts the list that a stored workspace is about on the server, with its one task. */
async function serveList(id, taskId) {
  const content = { tasks: [{ id: taskId, title: 'A', done: false }] }
  const list = { kind: 'tasks', title: 'List', content, pageSetup: defaultPageSetup }
  const put = putDocument({ id, file: writeDocumentFile(list), savedBy: 'another' })
  await (await start(`saving ${id}`)).dispatch(put)
}

async function expectSaved(store, titles) {
  const [tab] = store.getState().workspace.tabs
  await expect.poll(() => selectSaveState(store.getState(), tab), PATIENT).toBe('Saved')
  const held = (await store.dispatch(fetchDocument(tab.serverId))).content
  expect(held.tasks.map(({ title }) => title)).toEqual(titles)
  expect(selectDocument(store.getState(), tab).content).toEqual(held)
}

it('sends the edits that a stored list lacked pending calls for, and those that had failed', async () => {
  await serveList('qmk6PcInyw_VRhNLU0eUU', 'p8fqp5zKNnOsYqR8J8e0B')
  const store = await start('unsent', fixture('workspace-v1-unsent.json'))
  await expectSaved(store, ['A', 'Unsent', 'Refused'])
})

it('loads a workspace that was stored offline, with a draft and a recording', async () => {
  await serveList('SEU60f8GXBT4YjsEowTsW', 'X1I0Ou0pJEnQpZqLkpCw8')
  const store = await start('offline', fixture('workspace-v1-offline.json'))
  const { drafts, recording, connection } = store.getState()
  expect(Object.values(drafts)).toEqual([{ newTask: 'Half a ti' }])
  expect(recording.done).toMatchObject([{ actions: [{ type: 'tasks/added' }] }])
  expect(connection.isOffline).toBe(true)
  store.dispatch(setOffline(false))
  await expectSaved(store, ['A', 'Unsent'])
})

it('imports a file of version 1 with its history', async () => {
  const store = await start('importing')
  await store.dispatch(importFiles([new File([fixture('note-v1.json')], 'a.json')]))
  expectNoteWithHistory(store)
})

it('sends a task list’s page setup to the server, and its undo too', async () => {
  const store = await start('printing')
  await store.dispatch(importFiles([new File(['Task\nA'], 'a.csv')]))
  const [tab] = store.getState().workspace.tabs
  const paper = async () => (await store.dispatch(fetchDocument(tab.serverId))).pageSetup.paper
  store.dispatch(addressedTo(tab, pageSetupChanged({ ...defaultPageSetup, paper: 'A5' })))
  await expect.poll(paper, { timeout: 10_000 }).toBe('A5')
  store.dispatch(undo({ scope: scopeOf(tab) }))
  await expect.poll(paper, { timeout: 10_000 }).toBe('A4')
})

it('reports a workspace that it cannot read, and starts empty', async () => {
  const store = await start('damaged', fixture('workspace-v1.json').slice(0, 200))
  expect(notifyFailure).toHaveBeenCalledOnce()
  expect(store.getState().workspace.tabs).toEqual([])
})
