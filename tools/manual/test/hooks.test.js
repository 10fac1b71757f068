// @vitest-environment jsdom
// Uses the components of the hooks page, on that page's store, and those of the READMEs.
import { selectEntries, selectStatus, undo, undoHistory, withHistory } from '@backstitch/core'
import { HistoryScope } from '@backstitch/react'
import { configureStore } from '@reduxjs/toolkit'
import { act, fireEvent, screen } from '@testing-library/react'
import { createElement } from 'react'
import { afterEach, expect, it, vi } from 'vitest'
import { openPage } from './openPage.js'
import { button, click, showWith } from './showWith.js'

afterEach(() => vi.unstubAllGlobals())

async function show(name, path = 'docs/hooks.md') {
  const { store, typed, resized } = await openPage('docs/hooks.md', 'store.ts')
  const dispatch = showWith(store, (await openPage(path, name))[name])
  const labels = () => selectEntries(store.getState()).map(({ label }) => label)
  return { dispatch, typed, resized, labels, note: () => store.getState().note }
}

/** Two documents, each with a history. Each is a count of its edits. */
function makeDocuments() {
  const documents = (state = { a: { edits: 0 }, b: { edits: 0 } }, { type, id }) =>
    type === 'edited' ? { ...state, [id]: { edits: state[id].edits + 1 } } : state
  const history = undoHistory({ scopes: { documents: { each: 'documents' } } })
  return configureStore({ reducer: { documents }, enhancers: (all) => all().concat(history) })
}
const edited = (id) => ({ type: 'edited', id })

const asksBeforeClosing = () => !fireEvent(window, new Event('beforeunload', { cancelable: true }))

it('Toolbar undoes and redoes, and shows and guards unsaved changes', async () => {
  const { dispatch, typed, note } = await show('Toolbar')
  const seen = () => [note().text, screen.getByRole('banner').textContent, asksBeforeClosing()]
  expect([button('Undo').disabled, button('Redo').disabled]).toEqual([true, true])
  dispatch(typed('Hi'))
  click('Undo Typing')
  expect(seen()).toEqual(['', 'Undo Redo Typing', false])
  click('Redo Typing')
  expect(seen()).toEqual(['Hi', 'Undo TypingRedo Edited', true])
})

it('SaveButton stores the note, and is off until the next change', async () => {
  const setItem = vi.fn()
  vi.stubGlobal('localStorage', { setItem })
  const { dispatch, typed } = await show('SaveButton')
  dispatch(typed('Hi'))
  click('Save')
  expect(setItem.mock.calls).toEqual([['note', '{"text":"Hi","fontSize":16}']])
  expect(button('Save').disabled).toBe(true)
  dispatch(undo())
  expect(button('Save').disabled).toBe(false)
})

it('SizeSlider makes one entry of its steps', async () => {
  const { labels, note } = await show('SizeSlider')
  const slider = screen.getByRole('slider', { name: 'Font size' })
  fireEvent.keyDown(slider, { key: 'ArrowRight' })
  for (const value of [17, 18]) fireEvent.change(slider, { target: { value } })
  fireEvent.keyUp(slider, { key: 'ArrowRight' })
  fireEvent.blur(slider)
  expect([note().fontSize, ...labels()]).toEqual([18, 'Resize text'])
})

it('Resizer keeps a turn that ends, and rolls back one that is aborted', async () => {
  let knob
  vi.stubGlobal('LibraryKnob', (props) => void (knob = props))
  const { labels, note } = await show('Resizer')
  function turn(sizes, ending) {
    act(() => knob.onStart())
    for (const size of sizes) act(() => knob.onTurn(size))
    act(() => knob[ending]())
  }
  turn([17, 18], 'onEnd')
  turn([19, 20], 'onAbort')
  expect([note().fontSize, ...labels()]).toEqual([18, 'Resize text'])
})

it('RecentEdits lists the last ten entries, and jumps to the one that is clicked', async () => {
  const { dispatch, resized, note } = await show('RecentEdits')
  dispatch(...Array.from({ length: 12 }, (_, index) => resized(101 + index)))
  const rows = screen.getAllByRole('listitem')
  expect([screen.getByRole('list').start, rows.length]).toEqual([3, 10])
  fireEvent.click(rows[1].firstChild)
  expect(note().fontSize).toBe(104)
  expect(screen.getByRole('listitem', { current: 'step' })).toBe(rows[1])
})

it('ConflictNotice speaks after an undo that met a change, until the next edit', async () => {
  const { dispatch, resized, typed } = await show('ConflictNotice')
  dispatch(resized(20), withHistory(resized(30), { record: false }), undo())
  expect(screen.getByRole('status').textContent).toMatch('changed by someone else')
  dispatch(typed('Hi'))
  expect(screen.getByRole('status').textContent).toBe('')
})

it('DocumentPane undoes in its own document', async () => {
  const { DocumentPane } = await openPage('docs/hooks.md', 'DocumentPane')
  const store = makeDocuments()
  showWith(store, DocumentPane, { id: 'b' })(edited('b'), edited('a'))
  click('Undo Edited')
  expect(store.getState().documents).toEqual({ a: { edits: 1 }, b: { edits: 0 } })
})

it('KeepTenButton limits the scope around it', async () => {
  const { KeepTenButton } = await openPage('docs/hooks.md', 'KeepTenButton')
  const store = makeDocuments()
  showWith(store, HistoryScope, { id: 'documents/b', children: createElement(KeepTenButton) })
  click('Keep ten steps')
  const limitOf = (id) => selectStatus(store.getState(), `documents/${id}`).limit
  expect([limitOf('a'), limitOf('b')]).toEqual([100, 10])
})

it("EmbeddedEditor undoes in its own store, inside a host's", async () => {
  const { EmbeddedEditor, store, typed } = await openPage(
    'docs/hooks.md',
    'store.ts',
    'EmbeddedEditor',
  )
  showWith(makeDocuments(), EmbeddedEditor)
  act(() => void store.dispatch(typed('Hi')))
  click('Undo Typing')
  expect(store.getState().note.text).toBe('')
})

it.each([
  ['UndoButton', 'README.md'],
  ['HistoryPane', 'packages/react/README.md'],
])('%s of %s undoes by a click and by the keys', async (name, path) => {
  const { dispatch, typed, resized, note } = await show(name, path)
  dispatch(resized(20), typed('Hi'))
  click('Undo Typing')
  expect(note()).toEqual({ text: '', fontSize: 20 })
  fireEvent.keyDown(document.body, { key: 'z', code: 'KeyZ', ctrlKey: true })
  expect(note()).toEqual({ text: '', fontSize: 16 })
})

/** Types key by key at the end of the page's one field, and gives a function that reads it. */
function typeInField(text) {
  const field = screen.getByRole('textbox')
  for (const key of text) fireEvent.change(field, { target: { value: field.value + key } })
  return () => [field.value, field.selectionEnd, document.activeElement === field]
}

it('NoteEditor takes the focus with an undo', async () => {
  const { dispatch, labels } = await show('NoteEditor')
  const read = typeInField('Hi')
  dispatch(undo())
  expect([...read(), ...labels()]).toEqual(['', 0, true, 'Typing'])
})

it("the recipe's Note is undone word by word", async () => {
  const { store, Note } = await openPage('docs/recipes.md', 'note.ts', 'Note')
  const dispatch = showWith(store, Note)
  const read = typeInField('Hi you')
  dispatch(undo())
  expect(read()).toEqual(['Hi ', 3, true])
})
