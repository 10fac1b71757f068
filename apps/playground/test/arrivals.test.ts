import 'fake-indexeddb/auto'
import { exportHistory, selectBranches, selectStatus, undo } from '@backstitch/core'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { createEditorStore } from '../src/app/store'
import { changeUndoLimit } from '../src/app/undoLimit'
import { addressedTo, scopeOf } from '../src/documents/documentAddress'
import { agreesToLargeFile } from '../src/documents/files/largeFile'
import { ask } from '../src/ui/ask'
import { download } from '../src/documents/files/browserFiles'
import { writeDocumentFile } from '../src/documents/files/documentFile'
import { importFiles } from '../src/documents/files/importExport'
import { readFile } from '../src/documents/files/readFile'
import { openInTab } from '../src/documents/opening'
import { selectTitledDocument } from '../src/documents/selectors'
import { pasted } from '../src/notes/noteSlice'
import { defaultPageSetup } from '../src/printing/pageSetup'
import { writeCsv } from '../src/tasks/csv'
import { notifyFailure } from '../src/ui/notify'

vi.mock('../src/documents/files/largeFile')
vi.mock('../src/ui/ask')
vi.mock('../src/ui/notify')
beforeEach(() => void vi.resetAllMocks())

/** A note's export, after so many edits (positive) and undos (negative) in turn. */
function exportAfter(...moves) {
  const store = createEditorStore()
  const note = { kind: 'note', title: 'Log', content: { text: '' }, pageSetup: defaultPageSetup }
  const { tab } = store.dispatch(openInTab(note)).payload
  const scope = scopeOf(tab)
  const from = { start: 0, end: 0 }
  const edit = addressedTo(tab, pasted({ ...from, text: 'a', from }))
  for (const move of moves) {
    for (let n = 0; n < Math.abs(move); n++) store.dispatch(move > 0 ? edit : undo({ scope }))
  }
  const file = writeDocumentFile(selectTitledDocument(store.getState(), tab))
  return { ...file, history: JSON.parse(exportHistory(store.getState(), { scope })) }
}

async function importWithAnswer(answer, file) {
  vi.mocked(ask).mockResolvedValue(answer)
  const store = createEditorStore()
  store.dispatch(changeUndoLimit(100))
  await store.dispatch(importFiles([new File([JSON.stringify(file)], 'Log.json')]))
  const state = store.getState()
  const steps = state.workspace.tabs.map((tab) => [
    selectStatus(state, scopeOf(tab)).length,
    ...selectBranches(state, scopeOf(tab)).map(({ entries }) => entries.length),
  ])
  return { steps, limit: state.preferences.undoLimit }
}

describe.each([
  ['past', [130], [130], [100]],
  ['future', [130, -130], [130], [100]],
  ['past and future together', [130, -60], [130], [100]],
  ['branch', [130, -130, 1], [1, 130], [1, 100]],
])('a history whose %s is beyond the undo limit', (_, moves, whole, cut) => {
  it.each([
    ['Keep all steps', { steps: [whole], limit: null }],
    ['Drop steps', { steps: [cut], limit: 100 }],
    [null, { steps: [], limit: 100 }],
  ])('is imported as the user answers: %s', async (answer, expected) => {
    expect(await importWithAnswer(answer, exportAfter(...moves))).toEqual(expected)
    expect(ask).toHaveBeenCalledOnce()
    expect(notifyFailure).not.toHaveBeenCalled()
  })
})

it('asks nothing about a history that just fits', async () => {
  const imported = await importWithAnswer(null, exportAfter(100, -3, 3))
  expect(imported).toEqual({ steps: [[100, 3]], limit: 100 })
})

describe('a large export', () => {
  const tasksOf = (length) => Array.from({ length }, (_, n) => ({ title: `${n}`, done: false }))

  it.each([
    ['a.txt', '2.1 MB', { text: 'x'.repeat(2_000_001) }, ({ text }) => text],
    ['a.csv', '2,001 tasks', { tasks: tasksOf(2001) }, writeCsv],
  ])('%s of %s comes in again if the user agrees', async (name, size, content, write) => {
    const file = new File([write(content)], name)
    vi.mocked(agreesToLargeFile).mockResolvedValueOnce(false).mockResolvedValueOnce(true)
    expect(await readFile(file)).toBeNull()
    expect((await readFile(file)).content).toMatchObject(content)
    expect(agreesToLargeFile).toHaveBeenCalledWith(name, size)
  })

  it('is refused with its cause if Import would refuse it', async () => {
    await download('a.json', () => ({ size: 500_000_001 }))
    await download('a.csv', () => new Blob([writeCsv({ tasks: tasksOf(50_000) })]))
    expect(vi.mocked(notifyFailure).mock.calls.map(([what, why]) => [what, why.message])).toEqual([
      ['Could not export “a.json”', 'It is 500.1 MB, and the limit is 500 MB.'],
      ['Could not export “a.csv”', 'It has too many tasks for CSV. Choose JSON.'],
    ])
  })
})
