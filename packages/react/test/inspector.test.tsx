// The inspector as an app's own tests meet it. Its behaviour in a browser is in e2e/.
import { undo, withHistory } from '@backstitch/core'
import { act, fireEvent, render, screen, within } from '@testing-library/react'
import { Provider } from 'react-redux'
import { expect, it, onTestFinished, vi } from 'vitest'
import { englishWords, HistoryInspector } from '../src/inspector'
import { createEditor, set, theirs, typed, write } from './editor'

const showInspector = (...actions) => showWith({}, ...actions)

function showWith(props, ...actions) {
  const store = createEditor()
  render(<Provider store={store} children={<HistoryInspector {...props} />} />)
  act(() => actions.forEach(store.dispatch))
  return store
}

const button = (name) => screen.getByRole('button', { name })

it('lists every entry in jsdom, and jumps on a click', () => {
  expect(globalThis.ResizeObserver).toBeUndefined()
  const store = showInspector(...Array.from({ length: 30 }, (_, n) => set(`key${n}`, n)))
  expect(screen.getAllByRole('listitem')).toHaveLength(31)
  fireEvent.click(screen.getByText('Set key1'))
  expect(store.getState().page.values).toEqual({ key0: 0, key1: 1 })
})

it('takes a prop or a word that is undefined as absent', () => {
  const unset = (names) => Object.fromEntries(names.map((name) => [name, undefined]))
  const props =
    'scope hide describePath otherEdits preview compare logbook colorScheme nonce className style'
  const words = unset(Object.keys(englishWords))
  const store = createEditor()
  store.dispatch(set('x', 1))
  const textWith = (given) =>
    render(<Provider store={store} children={<HistoryInspector {...given} />} />).container
      .textContent
  expect(textWith({ ...unset(props.split(' ')), words })).toBe(textWith({}))
})

it('moves by key, and opens and reverts an entry', () => {
  const store = showInspector(typed('Hello'), set('x', 1))
  fireEvent.keyDown(button(/^Set x/), { key: 'ArrowUp' })
  expect(document.activeElement).toBe(button(/^Typing/))
  fireEvent.keyDown(document.activeElement, { key: 'ArrowRight' })
  fireEvent.click(screen.getByRole('button', { name: /^Revert/, description: 'Typing' }))
  expect(store.getState().page).toEqual({ text: '', values: { x: 1 } })
})

it('lists the logbook, newest first', () => {
  showInspector(set('x', 1), set('y', 2))
  fireEvent.click(screen.getByRole('tab', { name: 'Logbook' }))
  const lines = screen.getAllByRole('listitem').map((line) => line.textContent)
  expect(lines).toEqual([expect.stringContaining('Set y'), expect.stringContaining('Set x')])
})

it('lists every entry under a stub of ResizeObserver too', () => {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      unobserve() {}
      disconnect() {}
    },
  )
  onTestFinished(() => void vi.unstubAllGlobals())
  showInspector(set('x', 1), set('y', 2))
  expect(screen.getAllByRole('listitem')).toHaveLength(3)
})

const texts = (elements) => elements.map((element) => element.textContent)
const openLogbook = () => fireEvent.click(screen.getByRole('tab', { name: 'Logbook' }))

it('offers Revert on each applied row, without its details', () => {
  const store = showWith({ hide: ['details'] }, set('x', 1), set('y', 2), set('z', 3), undo())
  const reverts = screen.getAllByRole('button', { name: 'Revert this entry' })
  expect(reverts).toHaveLength(2)
  fireEvent.click(reverts[0])
  expect(store.getState().page.values).toEqual({ y: 2 })
})

it("says conflicts and changes in the app's words, and each text once", () => {
  function describePath(path, { kind, scope, state }) {
    if (!/boat\.[xy]$/.test(path)) return undefined
    const { name } = state.page.values.boat
    return kind === 'conflict' ? `${name} was moved since` : `${name} in ${scope}`
  }
  const boat = (n, name = 'Boat') => set('boat', { name, x: n, y: n, fill: n })
  const store = showWith({ describePath }, theirs(boat(0)), boat(1))
  fireEvent.click(button('Details of Set boat'))
  expect(screen.getAllByText('Boat in main')).toHaveLength(2)
  expect(screen.getByText('page.values.boat.fill')).toBeTruthy()

  act(() => [theirs(boat(2)), undo()].forEach(store.dispatch))
  act(() => void store.dispatch(theirs(boat(2, 'Raft'))))
  const conflictsIn = (element) => texts([...element.querySelectorAll('li')]).sort()
  const expected = ['Boat was moved since', 'page.values.boat.fill']
  expect(conflictsIn(screen.getByRole('status'))).toEqual(expected)
  openLogbook()
  expect(conflictsIn(screen.getByRole('list', { name: 'Logbook' }))).toEqual(expected)
})

it('names the item that an old entry changed or removed, though its list has shifted since', () => {
  const describePath = (path, { state }) => `Of ${state.page.values.list[path.split('.')[3]]?.id}`
  const list = (label, ...items) => withHistory(set('list', items), { label })
  const [boat, moved, sun] = [{ id: 'boat' }, { id: 'boat', x: 1 }, { id: 'sun' }]
  const edits = [list('Add', boat, sun), list('Move', moved, sun), list('Delete', sun)]
  showWith({ describePath }, ...edits)
  for (const label of ['Move', 'Delete']) fireEvent.click(button(`Details of ${label}`))
  expect(texts(screen.getAllByText(/^Of /))).toEqual(['Of boat', 'Of boat'])
})

it("shows others' edits after the entry that they followed, and only the latest of many", () => {
  const otherEdits = [
    { label: 'First', time: 5 },
    { label: 'Move', author: 'Ada', time: 10, scope: 'main' },
    { label: 'Elsewhere', time: 15, scope: 'notes/a' },
    ...[21, 22, 23, 24, 25].map((time) => ({ label: `<${time}>`, time })),
  ]
  showWith({ otherEdits }, ...[10, 20].map((time) => withHistory(set(time, 1), { time })))
  const quietRows = screen.getAllByRole('listitem').map((item) => {
    return texts([...within(item).getByRole('group', { name: 'Edits by others' }).children])
  })
  expect(quietRows).toEqual([
    ['First'],
    ['Ada · Move'],
    ['2 earlier edits', '<23>', '<24>', '<25>'],
  ])
})

it("shows others' edits before the user has made one", () => {
  showWith({ otherEdits: [{ label: 'Move', time: 1 }] })
  expect(screen.getByRole('group').textContent).toBe('Move')
})

it('logs a run as one line, in the scope that is chosen', () => {
  showInspector(typed('a'), typed('ab'), typed('abc'), write('a', 'hi'))
  openLogbook()
  const lines = () => texts(screen.getAllByRole('listitem'))
  expect(lines()).toEqual([expect.stringMatching(/^Recorded Typing.*3 commands/)])
  fireEvent.change(screen.getByRole('combobox'), { target: { value: 'notes/a' } })
  expect(lines()).toEqual([expect.stringMatching(/^Recorded Write a/)])
  fireEvent.click(screen.getByRole('checkbox', { name: 'All scopes' }))
  expect(lines()).toHaveLength(2)
})

function showSized(props, ...actions) {
  const store = createEditor({ maxBytes: Infinity })
  render(<Provider store={store} children={<HistoryInspector {...props} />} />)
  act(() => actions.forEach(store.dispatch))
  return store
}

it("shows an entry's size, and follows it through an undo", () => {
  const words = { size: (bytes) => `${Math.round(bytes / 1e6)} Mo` }
  const store = showSized({ words }, set('photo', 'x'.repeat(4_000_000)))
  expect(button(/^Set photo/).textContent).toMatch(/ 0 Mo$/)
  act(() => void store.dispatch(undo()))
  expect(button(/^Set photo/).textContent).toMatch(/ 4 Mo$/)
})

it('shows no size in a scope without maxBytes', () => {
  showWith({ words: { size: () => 'heavy' } }, set('x', 1))
  expect(button(/^Set x/).textContent).not.toContain('heavy')
})

it('can hide the size', () => {
  showSized({ words: { size: () => 'heavy' }, hide: ['size'] }, set('x', 1))
  expect(button(/^Set x/).textContent).not.toContain('heavy')
})

it.each([
  [0, 0.1, 'kilobyte'],
  [437, 0.4, 'kilobyte'],
  [12_345, 12, 'kilobyte'],
  [999_999, 1, 'megabyte'],
  [4_240_000, 4.2, 'megabyte'],
  [1_500_000_000, 1.5, 'gigabyte'],
])("writes %i bytes as %d of the unit %s, in the user's locale", (bytes, amount, unit) => {
  expect(englishWords.size(bytes)).toBe(amount.toLocaleString(undefined, { style: 'unit', unit }))
})
