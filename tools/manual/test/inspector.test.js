// @vitest-environment jsdom
// Uses the components of the inspector's page.
import { undo, undoHistory, withHistory } from '@backstitch/core'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import { fireEvent, screen } from '@testing-library/react'
import { expect, it } from 'vitest'
import { openPage } from './openPage.js'
import { click, showWith } from './showWith.js'

const app = createSlice({
  name: 'app',
  initialState: {
    note: { text: 'First draft' },
    drawing: { shapes: [{ id: 1, name: 'Boat', x: 0 }] },
  },
  reducers: {
    typed: ({ note }, { payload }) => void (note.text = payload),
    moved: ({ drawing }, { payload }) => void (drawing.shapes[0].x = payload),
  },
})
const { typed, moved } = app.actions

async function show(name) {
  const history = undoHistory({ track: ['note', 'drawing'] })
  const store = configureStore({ reducer: app.reducer, enhancers: (all) => all().concat(history) })
  const dispatch = showWith(store, (await openPage('docs/inspector.md', name))[name])
  return { store, dispatch }
}

const shown = () => document.body.textContent

it('Sidebar lists the entries, and jumps to the row that is clicked', async () => {
  const { store, dispatch } = await show('Sidebar')
  dispatch(typed('Second draft'), moved(5))
  click(/^Typed/)
  const { note, drawing } = store.getState()
  expect([note.text, drawing.shapes[0].x]).toEqual(['Second draft', 0])
})

it.each([
  ['Sidebar', true],
  ['HistoryPanel', false],
])('%s has the parts for developers: %s', async (name, hasThem) => {
  const { dispatch } = await show(name)
  dispatch(moved(5))
  const parts = [
    screen.queryByRole('button', { name: /details/i }),
    screen.queryByRole('tab', { name: /log/i }),
    screen.queryByLabelText(/limit|keep/i),
  ]
  expect(parts.map(Boolean)).toEqual([hasThem, hasThem, hasThem])
})

it('NoteHistory previews the note at the row that has the focus', async () => {
  const { dispatch } = await show('NoteHistory')
  dispatch(typed('Second draft'))
  expect(shown()).toMatch('Second draft')
  fireEvent.focus(screen.getByRole('button', { name: /^Start/ }))
  expect(shown()).toMatch('First draft')
})

it('DrawingHistory names the shape in a change and in a conflict', async () => {
  const { dispatch } = await show('DrawingHistory')
  dispatch(moved(5))
  click(/details/i)
  expect(shown()).toMatch('Boat: x')
  dispatch(withHistory(moved(9), { record: false }), undo())
  expect(shown()).toMatch('Boat was moved since')
})

it("SharedHistory lists the colleague's edit", async () => {
  await show('SharedHistory')
  expect(shown()).toMatch(/Colleague.*Move Boat|Move Boat.*Colleague/)
})

it('Verlauf speaks German', async () => {
  const { dispatch } = await show('Verlauf')
  dispatch(moved(5), undo())
  expect(screen.queryByRole('region', { name: 'Verlauf' })).not.toBeNull()
  for (const words of ['Anfang', 'Aktuell', 'Moved rückgängig gemacht']) {
    expect(shown()).toMatch(words)
  }
})
