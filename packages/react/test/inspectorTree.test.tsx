import { branches, checkpoint, checkpoints, clearHistory, jump, undo } from '@backstitch/core'
import { configureStore } from '@reduxjs/toolkit'
import { act, fireEvent, render, screen, within } from '@testing-library/react'
import { Provider, useSelector } from 'react-redux'
import { expect, it } from 'vitest'
import { HistoryProvider } from '../src'
import { HistoryInspector } from '../src/inspector'
import { closed, createEditor, set, theirs, write } from './editor'

function show(props, options) {
  const store = createEditor({ plugins: [checkpoints(), branches()], ...options })
  render(<Provider store={store} children={<HistoryInspector {...props} />} />)
  return (...actions) => act(() => actions.forEach(store.dispatch))
}

const row = (label) => screen.getByRole('button', { name: new RegExp(`^${label}`) })
const labels = () =>
  within(screen.getByRole('list', { name: 'Entries' }))
    .getAllByRole('listitem')
    .map((item) => item.querySelector('.bsi-label').textContent)
const comparison = () => screen.getByRole('region', { name: 'Comparison' }).textContent
const pick = (...names) => names.forEach((name) => fireEvent.click(row(name)))
const preview = (state) => JSON.stringify(state.page.values)

it('keeps branches in the order of their forks, also past the present', () => {
  const dispatch = show()
  dispatch(set('a', 1), set('b', 1), set('c', 1), undo(), set('d', 1), undo(), set('e', 1), jump(0))
  expect(labels()).toEqual(['Start', 'Set a', 'Set b', 'Set c', 'Set d', 'Set e'])
  dispatch(set('f', 1))
  expect(labels()).toEqual(['Start', 'Set a, Set b, Set e', 'Set c', 'Set d', 'Set f'])
})

it('lists a branch when the line that the present is on has no entries', () => {
  show()(set('a', 1), undo(), set('b', 1), undo(), clearHistory({ only: 'future' }))
  expect(labels()).toEqual(['Start', 'Set a'])
})

it('leaves out branches and checkpoints when they are hidden', () => {
  show({ hide: ['branches', 'checkpoints'] })(set('a', 1), undo(), set('b', 1), checkpoint('draft'))
  expect(labels()).toEqual(['Start', 'Set b'])
  expect(screen.queryByText('draft')).toBeNull()
})

it("previews a point with others' changes kept", () => {
  const dispatch = show({ preview })
  dispatch(set('a', 1), set('b', 1))
  fireEvent.pointerMove(row('Set a'))
  dispatch(theirs(set('c', 1)))
  expect(screen.getByRole('figure').textContent).toBe('{"a":1,"c":1}Set a')
})

it('tells a picture of the state before its step, at its fork, or beside it', () => {
  const keys = (state) => Object.keys(state.page.values).join('')
  const dispatch = show({
    preview: (state, { position, otherState }) =>
      `${position}:${keys(otherState())}>${keys(state)}`,
    compare: true,
  })
  const pictures = () => screen.getAllByRole('figure').map((each) => each.firstChild.textContent)
  expect(pictures()).toEqual(['0:>'])
  dispatch(set('a', 1), set('b', 1), set('c', 1), jump(1), set('d', 1))
  expect(pictures()).toEqual(['2:a>ad'])
  fireEvent.pointerMove(row('Set b, Set c'))
  expect(pictures()).toEqual(['3:a>abc'])
  pick('Compare', 'Start')
  expect(pictures()).toEqual(['0:ad>', '2:>ad'])
})

it("previews a branch with others' changes kept, and survives its loss", () => {
  const dispatch = show({ preview })
  dispatch(set('a', 1), undo(), set('b', 1), theirs(set('c', 1)))
  fireEvent.pointerMove(row('Set a'))
  expect(JSON.parse(screen.getByRole('figure').firstChild.textContent)).toEqual({ a: 1, c: 1 })
  expect(labels()).toEqual(['Start', 'Set a', 'Set b'])
  dispatch(clearHistory())
  expect(screen.getByRole('figure').textContent).toBe('{"b":1,"c":1}Start')
})

it('survives the loss of the point that it previews, or compares', () => {
  const dispatch = show({
    preview: (state) => state.notes.a?.text,
    compare: true,
    scope: 'notes/a',
  })
  dispatch(write('a', 'one'))
  fireEvent.pointerMove(row('Write a'))
  dispatch(clearHistory({ scope: 'notes/a' }))
  expect(screen.getByRole('figure').textContent).toBe('oneStart')
  dispatch(write('a', 'two'))
  pick('Compare', 'Start', 'Write a')
  dispatch(closed('a'))
  expect(comparison()).toContain('No differences')
})

it("lets a picture read the host's store, when the history has another", () => {
  const Host = () => useSelector((state) => state.name)
  render(
    <Provider store={configureStore({ reducer: () => ({ name: 'host' }) })}>
      <HistoryProvider store={createEditor()}>
        <HistoryInspector preview={() => <Host />} />
      </HistoryProvider>
    </Provider>,
  )
  expect(screen.getByRole('figure').textContent).toBe('hostStart')
})

it('begins a new pair at the third pick, and lets go of a row that is picked again', () => {
  show({ compare: true })(set('a', 1), set('b', 1), set('c', 1))
  pick('Compare', 'Set b', 'Start')
  expect(comparison()).toMatch(/^From Start to Set b 2 differences/)
  pick('Set a')
  expect(comparison()).toMatch(/^From Set a to Set c/)
  pick('Set a')
  expect(comparison()).toMatch(/^Pick a row/)
})

it("follows its picks as the limit moves them, and uses the app's words", () => {
  const describePath = (path, { state }) => `Now ${state.page.values[path.split('.').at(-1)]}`
  const dispatch = show({ compare: true, describePath }, { limit: 3 })
  dispatch(set('a', 1), set('b', 2), set('c', 3))
  pick('Compare', 'Set b', 'Set c')
  dispatch(set('d', 4))
  expect(comparison()).toBe('From Set b to Set c 1 differenceNow 3Added3')
})
