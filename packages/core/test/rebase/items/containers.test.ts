import { describe, expect, it } from 'vitest'
import { withHistory } from '../../../src'
import { createEditor, replace } from '../../support/editor'
import { afterBoth, normalisedTree, tree, undone } from '../support/examples'

// Each row is a name, the start, your edit, their edit, and what your undo gives.
const WITHOUT_CONFLICT = [
  ['a move goes back with their edit', 'A[c] B', 'A B[c]', 'A B[c=9]', 'A[c=9] B'],
  ['a move goes back with what they put inside', 'A[c] B', 'A B[c]', 'A B[c[x]]', 'A[c[x]] B'],
  ['a move goes back to a place that they moved', 'A[c] B C', 'A B[c] C', 'B[c] C[A]', 'B C[A[c]]'],
  [
    'a move goes back beside its neighbours',
    'A[a b c] B',
    'A[a c] B[b]',
    'A[x a c] B[b]',
    'A[x a b c] B',
  ],
  ['two moves that swap parent and child go back', 'a[b] x', 'b[a] x', 'b[a] x=9', 'a[b] x=9'],
  ['a delete comes back with all that it held', 'A[g[a b]] B', 'A B', 'A B=9', 'A[g[a b]] B=9'],
  ['a delete comes back to a place that they moved', 'A[c] B', 'A B', 'B[A]', 'B[A[c]]'],
]

const WITH_CONFLICT = [
  ['a move is refused if they moved the item', 'A[c] B C', 'A B[c] C', 'A B C[c]', 'A B C[c]'],
  ['a move is refused if they deleted the item', 'A[c] B', 'A B[c]', 'A B', 'A B'],
  ['a move is refused if its old place is gone', 'A[c] B', 'A B[c]', 'B[c]', 'B[c]'],
  ['a move is refused if its old place is deep inside it', 'a[c]', 'a c', 'c[x[a]]', 'c[x[a]]'],
  ['an item that is refused its move keeps its fields', 'A[c] B', 'A B[c=1]', 'B[c=1]', 'B[c=1]'],
  ['one refused move does not stop another', 'A[a] B[b] C', 'A B C[a b]', 'B C[a b]', 'B[b] C[a]'],
  ['of two moves that make a circle, one is refused', 'a[b[c]]', 'a c[b]', 'c[a b]', 'c[a[b]]'],
  ['the same, below the root', 'r[a[b[c]]]', 'r[a c[b]]', 'r[c[a b]]', 'r[c[a[b]]]'],
  ['an add goes with their edit, wherever it stands', 'A B', 'A[c] B', 'A B[c=9]', 'A B'],
  ['an add stays for their item, without yours', '', 'g[a]', 'g[a x]', 'g[x]'],
  ['an add stays for their item at any depth', '', 'g[h[a] b]', 'g[h[a x] b]', 'g[h[x]]'],
  ['a group stays for an item that cannot leave it', 'A[c]', 'A g[c]', 'g[c]', 'g[c]'],
  ['a delete stays if what held it is gone', 'A[g[a]] B', 'A B', 'B', 'B'],
]

describe.each([
  ['nested items', tree],
  ['records with lists of ids', normalisedTree],
])('in %s', (_, shape) => {
  const undoOf = (...lines) => undone(...lines.map(shape))

  it.each(WITHOUT_CONFLICT)('%s', (_, start, yours, theirs, expected) => {
    const editor = undoOf(start, yours, theirs)
    expect(editor.doc()).toEqual(shape(expected))
    expect(editor.conflicts()).toEqual([])
    expect(editor.redo().doc()).toEqual(shape(theirs))
  })

  it.each(WITH_CONFLICT)('%s', (_, start, yours, theirs, expected) => {
    const editor = undoOf(start, yours, theirs)
    expect(editor.doc()).toEqual(shape(expected))
    expect(editor.conflicts()).not.toEqual([])
    expect(editor.redo().doc()).toEqual(shape(theirs))
  })

  it('a group comes back without the item that they deleted', () => {
    expect(undoOf('g[a b]', 'a b', 'b').doc()).toEqual(shape('g[b]'))
  })

  it('an add goes with the children that a follow-up gave it', () => {
    const editor = createEditor(shape('a')).replace(shape('a g'))
    editor.dispatch(withHistory(replace(shape('a g[x]')), { record: 'append' }))
    expect(editor.undo().doc()).toEqual(shape('a'))
  })
})

it('has nothing to undo of a delete if they put the record back under a later key', () => {
  const [a, b] = [{ id: 'a' }, { id: 'b' }]
  const editor = undone({ a, b }, { b }, { b, a })
  expect([Object.keys(editor.doc()), editor.entries()]).toEqual([['b', 'a'], []])
})

describe('a container that is no item', () => {
  const [a, x] = [{ id: 'a' }, { id: 'x' }]

  it.each([
    ['a list', (...items) => items],
    ['an object', (...items) => Object.fromEntries(items.map((item) => [item.id, item]))],
    ['a Map', (...items) => new Map(items.map((item) => [item.id, item]))],
  ])('stays while it holds their item, if you added it as %s', (_, holding) => {
    const editor = undone({}, { added: holding(a) }, { added: holding(a, x) })
    expect(editor.doc()).toEqual({ added: holding(x) })
  })
})

describe('a record whose id stands in several lists', () => {
  const c = { id: 'c', v: 0 }

  it('comes back in each of them', () => {
    const editor = afterBoth(
      { column: ['c'], starred: ['c'], cards: { ids: ['c'], entities: { c } }, n: 0 },
      { column: [], starred: [], cards: { ids: [], entities: {} }, n: 0 },
      { column: [], starred: [], cards: { ids: [], entities: {} }, n: 1 },
    )
    expect(editor.undo().doc()).toEqual({
      column: ['c'],
      starred: ['c'],
      cards: { ids: ['c'], entities: { c } },
      n: 1,
    })
  })

  it('comes back in none of them if its column is gone', () => {
    const noCards = { ids: [], entities: {} }
    const editor = undone(
      { columns: [{ id: 'A', cardIds: ['c'] }], cards: { ids: ['c'], entities: { c } } },
      { columns: [{ id: 'A', cardIds: [] }], cards: noCards },
      { columns: [], cards: noCards },
    )
    expect(editor.doc()).toEqual({ columns: [], cards: noCards })
  })
})
