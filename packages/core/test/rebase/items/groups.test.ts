import { describe, expect, it } from 'vitest'
import { normalisedTree, tree, undone } from '../support/examples'

// Each row is a name, the start, your edit, their edit, and what your undo gives.
const REGROUPED = [
  ['a delete returns between its neighbours', 'g[a b c]', 'g[a c]', 'a c', 'a b c'],
  ['deletes keep their order', 'x g[a b c d e]', 'x g[c]', 'x c', 'x a b c d e'],
  [
    'a delete follows its neighbour to another holder',
    'g[a b] h[x]',
    'g[a] h[x]',
    'h[a x]',
    'h[a b x]',
  ],
  ['a delete returns with what it held', 'g[a b[c]]', 'g[a]', 'G[a]', 'G[a b[c]]'],
  ['a delete stays if no neighbour lives on', 'g[a b] x', 'g[a] x', 'x', 'x'],
  [
    'a delete stays before a group that they dissolved',
    'a g[b c] d',
    'g[b c] d',
    'b c d',
    'a b c d',
  ],
  ['a delete stays behind one', 'a g[b c] d', 'a g[b c]', 'a b c', 'a b c d'],
  ['a delete stays behind what they grouped', 'bg a b', 'bg a', 'G[bg a]', 'G[bg a] b'],
  ['members stay in their group', 'bg a b', 'bg g[a b]', 'G[bg g[a b]]', 'G[bg a b]'],
  [
    'members go where they moved the group',
    'a b h[x y]',
    'g[a b] h[x y]',
    'h[x g[a b] y]',
    'h[x a b y]',
  ],
  ['members go where they reordered the group', 'a b x y', 'g[a b] x y', 'x y g[a b]', 'x y a b'],
  [
    'members go where it stands once its holder is gone',
    'p[a b x]',
    'p[g[a b] x]',
    'g[a b] x',
    'a b x',
  ],
  ['members of a nested group follow that', 'a b h', 'G[g[a] b] h', 'G[b] h[g[a]]', 'b h[a]'],
  ['a member from elsewhere goes back there', 'p[a] b h', 'p g[a b] h', 'p h[g[a b]]', 'p[a] h[b]'],
]

const REORDERED = [
  ['of items that go back into a group', 'g[a b]', 'a b', 'b a', 'g[a b]'],
  ['of items that leave a group', 'a b', 'g[a b]', 'g[b a]', 'a b'],
  ['past an item that goes back', 'a b c d', 'b c a d', 'b d c a', 'a b d c'],
]

describe.each([
  ['nested items', tree],
  ['records with lists of ids', normalisedTree],
])('in %s', (_, shape) => {
  const undoOf = (...lines) => undone(...lines.map(shape))

  it.each(REGROUPED)('%s', (_, start, yours, theirs, expected) => {
    const editor = undoOf(start, yours, theirs)
    expect(editor.doc()).toEqual(shape(expected))
    expect(editor.redo().doc()).toEqual(shape(theirs))
  })

  it.each(REORDERED)(
    'the loss of their order is reported: %s',
    (_, start, yours, theirs, expected) => {
      const editor = undoOf(start, yours, theirs)
      expect(editor.doc()).toEqual(shape(expected))
      expect(editor.conflicts()).not.toEqual([])
    },
  )

  it('their order of other items is no conflict', () => {
    const editor = undoOf('a b c d', 'd a b c', 'd b a c')
    expect([editor.doc(), editor.conflicts()]).toEqual([shape('b a c d'), []])
  })
})

const byId = (...items) => Object.fromEntries(items.map((item) => [item.id, item]))

it('returns a delete beside its neighbours where items stand under their ids', () => {
  const [a, b] = [{ id: 'a' }, { id: 'b' }]
  const group = (...items) => byId({ id: 'g', members: byId(...items) })
  expect(undone(group(a, b), group(a), byId(a)).doc()).toEqual(byId(a, b))
})

it('keeps the order that they gave the keys of a Map', () => {
  const mapOf = (keys) => new Map([...keys].map((key) => [key, 0]))
  expect([...undone(mapOf('abc'), mapOf('bca'), mapOf('cab')).doc().keys()]).toEqual([...'cab'])
})
