// Shapes of state from real editors, in which the values alone could be read in two ways.
import { createNextState } from '@reduxjs/toolkit'
import { describe, expect, it } from 'vitest'
import { undone } from '../support/examples'

/** Undoes your edit after theirs. Both are Immer recipes. */
function undoOver(start, yours, theirs, options = {}) {
  const afterYours = createNextState(start, (draft) => void yours(draft))
  return undone(
    start,
    afterYours,
    createNextState(afterYours, (draft) => void theirs(draft)),
    options,
  )
}

describe('a grid of rows', () => {
  const cells = (line) =>
    line.split('/').map((row) => [...row].map((cell) => (cell === '.' ? null : cell)))
  const pieces = (line) => cells(line).map((row) => row.map((id) => id && { id }))

  it.each([
    [cells, '../../..', 'a./../..', '../../a.', '../../a.'],
    [cells, 'a./../.b', '../a./.b', '../ab/..', 'a./.b/..'],
    [pieces, 'K./../.q', '../K./.q', '../Kq/..', 'K./.q/..'],
    [pieces, 'K./../.q', '../K./.q', 'q./K./..', 'q./K./..'],
    [pieces, 'K./../..', '../K./..', '../../K.', '../../K.'],
    [pieces, 'K..q', '.K.q', '.q..', '.q..'],
    [cells, 'K..q', '.K.q', '..Kq', '..Kq'],
    [cells, 'ab/cd/ef', 'ax/cd/ef', 'ef/cd/ax', 'ef/cd/ab'],
  ])(
    'is not mistaken for reordered rows, unless they are (%#)',
    (grid, start, yours, theirs, result) => {
      expect(undone(grid(start), grid(yours), grid(theirs)).doc()).toEqual(grid(result))
    },
  )
})

describe('objects without ids that shift while their list keeps its length', () => {
  const tasks = (line) => line.split(' ').map(([title, done]) => ({ title, done: !!done }))

  it.each([
    ['a b', 'b c', 'b! c', 'a b!'],
    ['a b c!', 'a b! c!', 'b! c! d', 'b c! d'],
  ])('keep their own fields: %s, you %s, they %s', (start, yours, theirs, result) => {
    expect(undone(tasks(start), tasks(yours), tasks(theirs)).doc()).toEqual(tasks(result))
  })

  it('keep their own text', () => {
    const paragraphs = (...texts) => texts.map((text) => ({ text }))
    const [start, yours] = [paragraphs('one', 'two'), paragraphs('two', 'three')]
    const editor = undone(start, yours, paragraphs('two!', 'three'), { text: ['doc.*.text'] })
    expect(editor.doc()).toEqual(paragraphs('one', 'two!'))
  })

  it('are not mixed with one of another kind in their place', () => {
    const element = (text) => ({ type: 'p', children: [{ text }] })
    const editor = undone([{ text: 'a' }], [element('a')], [element('ab')])
    expect([editor.doc(), editor.conflicts()]).toEqual([[element('ab')], ['doc.0']])
  })
})

describe('numeric ids whose records are not in the tracked state', () => {
  it.each([
    ['they move it on', [[1, 2], [3], []], [[2], [3, 1], []], [[2], [3], [1]]],
    ['its old list is gone', [[1], [2], [3]], [[], [2, 1], [3]], [[2, 1], [3]]],
  ])('stay where they are if %s', (_, start, yours, theirs) => {
    expect(undone(start, yours, theirs).doc()).toEqual(theirs)
  })
})

describe('lists that name records without holding them', () => {
  const board = {
    columns: { 1: { id: 1, name: 'To do', cardIds: [1, 2] } },
    cards: { 1: { id: 1, assigneeIds: [1] }, 2: { id: 2, assigneeIds: [1] } },
    users: { 1: { id: 1, email: 'a' }, 2: { id: 2, email: 'b' } },
  }
  function deleteUser({ users, cards }) {
    delete users[1]
    for (const card of Object.values(cards)) card.assigneeIds = []
  }
  function deleteCard({ cards, columns }) {
    delete cards[2]
    columns[1].cardIds.pop()
  }

  it('let a record come back although one of them is gone', () => {
    const { users, cards } = undoOver(board, deleteUser, deleteCard).doc()
    expect([users, cards]).toEqual([board.users, { 1: board.cards[1] }])
  })

  it('get back no id whose record is gone', () => {
    const editor = undoOver(board, ({ cards }) => cards[1].assigneeIds.pop(), deleteUser)
    expect(editor.doc().cards[1].assigneeIds).toEqual([])
    expect(editor.conflicts()).toContain('doc.cards.1.assigneeIds.0')
  })

  it('lose the id of a record that you added, and say so', () => {
    const editor = undoOver(
      board,
      ({ users }) => (users[4] = { id: 4, email: 'c' }),
      ({ cards }) => cards[2].assigneeIds.push(4),
    )
    expect([editor.doc(), editor.conflicts()]).toEqual([board, ['doc.cards.2.assigneeIds.1']])
  })
})
