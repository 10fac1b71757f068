import { jump, undo, withHistory } from '@backstitch/core'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { Provider } from 'react-redux'
import { expect, it } from 'vitest'
import { HistoryInspector } from '../src/inspector'
import { createEditor, set, theirs } from './editor'

const list = (label, ...items) => withHistory(set('list', items), { label })

function describePath(_, { change, conflict, event }) {
  if (change) return `${change.item?.id}: ${change.field}`
  return `${event.kind} of ${conflict.item.id}: ${conflict.reason}`
}

function show(...actions) {
  const store = createEditor()
  render(
    <Provider store={store} children={<HistoryInspector describePath={describePath} compare />} />,
  )
  act(() => actions.forEach(store.dispatch))
}

it('names the entry that an undo passed over, and the item of each conflict', () => {
  const boat = (...parts) => ({ id: 'boat', parts })
  show(
    theirs(list('', boat({ id: 'sail' }))),
    list('Add', boat({ id: 'sail' }), { id: 'gull', parts: [] }),
    list('Delete sail', boat(), { id: 'gull', parts: [] }),
    theirs(list('', { id: 'gull', parts: [], x: 1 })),
    undo(),
  )
  const lines = [...screen.getByRole('status').querySelectorAll('p, li')]
  expect(lines.map((line) => line.textContent)).toEqual(
    expect.arrayContaining([
      'Undone: Add',
      'Nothing was left to change: Delete sail',
      'undo of sail: orphaned',
      'undo of gull: removed',
    ]),
  )
})

it('gives the item of a change, though others have shifted its list', () => {
  show(
    theirs(list('', { id: 'boat', x: 0 })),
    list('Move', { id: 'boat', x: 1 }),
    theirs(list('', { id: 'sun' }, { id: 'boat', x: 1 })),
  )
  fireEvent.click(screen.getByRole('button', { name: 'Details of Move' }))
  expect(screen.getByText('boat: x')).toBeTruthy()
})

it('gives each logbook line of a jump its own conflicts', () => {
  const moved = (a, b) => list('Move', { id: 'boat', x: a }, { id: 'gull', x: b })
  show(theirs(moved(0, 0)), moved(1, 0), moved(1, 1), theirs(moved(2, 2)), jump(0))
  fireEvent.click(screen.getByRole('tab', { name: 'Logbook' }))
  const lines = [...screen.getByRole('list', { name: 'Logbook' }).querySelectorAll('li')]
  expect(lines.map((line) => line.textContent).sort()).toEqual([
    'undo of boat: changed',
    'undo of gull: changed',
  ])
})
