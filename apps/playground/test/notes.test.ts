import { playMacro, recordMacro, selectEntries, undoHistory, withHistory } from '@backstitch/core'
import { configureStore } from '@reduxjs/toolkit'
import { expect, it } from 'vitest'
import { kind } from '../src/notes/kind'
import { deleted, selected, typed } from '../src/notes/noteSlice'

/** A note with its caret at the bar. `⌫` and `⌦` stand for Backspace and Delete. */
function createNote(marked) {
  const caret = marked.indexOf('|')
  const store = configureStore({
    reducer: kind.reducer,
    preloadedState: {
      content: { text: marked.replace('|', '') },
      selection: { start: caret, end: caret },
    },
    enhancers: (defaults) =>
      defaults().concat(undoHistory({ track: ['content'], commands: kind.commands })),
  })
  const text = () => store.getState().content.text
  function press(key) {
    const from = store.getState().selection
    const [start, end] = [from.start - Number(key === '⌫'), from.end + Number(key === '⌦')]
    const edit = { start, end, from, tail: text().length - end, removed: text().slice(start, end) }
    const action = start < end ? deleted({ ...edit, text: '' }) : typed({ ...edit, text: key })
    store.dispatch(withHistory(action, { time: 0 }))
  }
  const labels = () => selectEntries(store.getState()).map(({ label }) => label)
  return { store, text, labels, type: (keys) => [...keys].forEach(press) }
}

it.each([
  ['|', 'old harbour', ['Type “old”', 'Type “harbour”']],
  ['|', '\n', ['Type a line break']],
  ['|', '🧵'.repeat(25), [`Type “${'🧵'.repeat(24)}…”`]],
  ['a harbour|', '⌫⌫⌫⌫', ['Delete “bour”']],
  ['a |harbour', '⌦⌦⌦', ['Delete “har”']],
  ['a har|bour', '⌦⌫⌦⌫', ['Delete “arbo”']],
])('in %j, labels the keys %j with what they did', (start, keys, labels) => {
  const note = createNote(start)
  note.type(keys)
  expect(note.labels()).toEqual(labels)
})

it('plays a macro of whole runs at another caret', () => {
  const note = createNote('abc|def ghijkl')
  const recorder = recordMacro(note.store)
  note.type('⌫⌦⌫xy')
  const macro = recorder.stop('Macro')
  note.store.dispatch(selected({ start: 9, end: 9 }))
  note.store.dispatch(playMacro(macro, { map: kind.retarget(note.store.getState()) }))
  expect(macro.actions).toHaveLength(2)
  expect(note.text()).toBe('axyef gxykl')
})
