// Every conflict's item and reason, checked against plain tables of where each item stood.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createEditor } from '../support/editor'

/** A tree as a table. Ids of groups start with g, and the few values collide all the time. */
const START = {
  root: { kids: ['g1', 'g2', 'a1'], n: 0 },
  g1: { kids: ['a2', 'a3', 'g3'], n: 0 },
  g2: { kids: ['a4'], n: 0 },
  g3: { kids: ['a5'], n: 0 },
  ...Object.fromEntries(['a1', 'a2', 'a3', 'a4', 'a5'].map((id) => [id, { kids: [], n: 0 }])),
}

const parentOf = (tree, id) => Object.keys(tree).find((key) => tree[key].kids.includes(id))
const within = (tree, id) => [id, ...tree[id].kids.flatMap((kid) => within(tree, kid))]
const above = (tree, id) =>
  (id === 'root' ? [] : [parentOf(tree, id)]).flatMap((parent) => [parent, ...above(tree, parent)])

function edited(start, steps) {
  const tree = structuredClone(start)
  for (const [verb, which, where, n] of steps) {
    const ids = Object.keys(tree).slice(1)
    const id = ids[which % ids.length]
    const takeOut = () => {
      const parent = tree[parentOf(tree, id)]
      parent.kids = parent.kids.filter((kid) => kid !== id)
    }
    const putIn = (kid) => {
      const inside = within(tree, kid)
      const groups = Object.keys(tree).filter((key) => key[0] !== 'a' && !inside.includes(key))
      tree[groups[where % groups.length]].kids.splice(n, 0, kid)
    }
    if (verb === 'add') {
      // Either side may use an id that the other has added or deleted.
      const fresh = ['g4', 'g5', 'a6', 'a1'][which % 4]
      if (tree[fresh]) continue
      tree[fresh] = { kids: [], n }
      putIn(fresh)
    } else if (!id) continue
    else if (verb === 'set') tree[id].n = n
    else if (verb === 'move') [takeOut, putIn].forEach((part) => part(id))
    else {
      takeOut()
      for (const gone of within(tree, id)) delete tree[gone]
    }
  }
  return tree
}

const nested = {
  write: (tree, id = 'root') => ({
    id,
    n: tree[id].n,
    kids: tree[id].kids.map((kid) => nested.write(tree, kid)),
  }),
  read: ({ id, n, kids }) =>
    Object.assign({ [id]: { n, kids: kids.map((kid) => kid.id) } }, ...kids.map(nested.read)),
}

const normalised = {
  write: (tree) => ({
    byId: Object.fromEntries(
      Object.keys(tree).map((id) => [id, { id, n: tree[id].n, kidIds: tree[id].kids }]),
    ),
  }),
  read: ({ byId }) =>
    Object.fromEntries(
      Object.keys(byId).map((id) => [id, { n: byId[id].n, kids: byId[id].kidIds }]),
    ),
}

/** Whether the kids that a group has in both trees, or one of them, stand in another order. */
function isReordered(from, to, group, id = undefined) {
  const [old, now] = [from[group]?.kids ?? [], to[group]?.kids ?? []]
  const both = old.filter((kid) => now.includes(kid))
  const swapped = (a, b) => old.indexOf(a) < old.indexOf(b) !== now.indexOf(a) < now.indexOf(b)
  return (id ? [id] : both).some((a) => both.some((b) => swapped(a, b)))
}

const hasMoved = (from, to, id) =>
  parentOf(from, id) !== parentOf(to, id) || isReordered(from, to, parentOf(from, id), id)

/** The step leads from `mine` back to `start`, finds `theirs`, and leaves `end`. */
const TRUTHS = {
  changed: (id, { start, mine, theirs, end }) =>
    start[id].n !== mine[id].n && mine[id].n !== theirs[id].n && end[id].n === theirs[id].n,
  moved: (id, { mine, theirs, end }) => hasMoved(mine, theirs, id) && !!end[id],
  deleted: (id, { mine, theirs, end }) => !!mine[id] && !theirs[id] && !end[id],
  added: (id, { start, mine, theirs, end }) =>
    !!start[id] && !mine[id] && !!theirs[id] && !!end[id],
  orphaned: (id, { start, theirs, end }) =>
    above(start, id).some((group) => !end[group]) && parentOf(end, id) === parentOf(theirs, id),
  blocked: (id, { start, theirs, end }) =>
    parentOf(end, id) === parentOf(theirs, id) && parentOf(end, id) !== parentOf(start, id),
  inUse: (id, { start, end }) => !start[id] && end[id].kids.length > 0,
  removed: (id, { start, mine, theirs, end }) =>
    !start[id] &&
    !end[id] &&
    (mine[id].n !== theirs[id].n || hasMoved(mine, theirs, id) || isReordered(mine, theirs, id)),
  reordered: (id, { mine, theirs }, field) =>
    isReordered(mine, theirs, field ? id : parentOf(mine, id)),
}

const verbs = fc.constantFrom('add', 'set', 'move', 'delete')
const steps = fc.array(fc.tuple(verbs, fc.nat(11), fc.nat(5), fc.nat(2)), {
  minLength: 1,
  maxLength: 4,
})
const ways = fc.constantFrom('undo', 'redo', 'revert')
const search = { seed: Number(process.env.SEED ?? 24), numRuns: Number(process.env.RUNS ?? 1500) }

function play({ write }, { start, mine, theirs }, way) {
  const editor = createEditor(write(way === 'redo' ? mine : start), { onConflict: 'stop' })
  editor.replace(write(way === 'redo' ? start : mine))
  if (!editor.entries().length) return undefined
  if (way === 'redo') editor.undo()
  if (way === 'revert') return editor.replace(write(theirs)).revert(0)
  return editor.theirs((_, root) => (root.doc = write(theirs)))[way]()
}

describe.each([
  ['nested', nested],
  ['normalised', normalised],
])('in %s state', (_, form) => {
  it('each conflict names an item of which its reason is true, and none is left out', () => {
    const seen = new Set()
    const property = fc.property(steps, steps, ways, (mySteps, theirSteps, way) => {
      const mine = edited(START, mySteps)
      const states = { start: START, mine, theirs: edited(mine, theirSteps) }
      const editor = play(form, states, way)
      if (!editor) return
      const { conflicts, conflictDetails, entry, skipped } = editor.events.at(-1)
      const [{ theirs }, end] = [states, form.read(editor.doc())]
      const named = conflictDetails.map(({ item, reason, field }) => {
        const id = item?.id ?? item ?? 'root'
        seen.add(reason)
        const isTrue = TRUTHS[reason](id, { ...states, end }, item ? field : 'kids')
        expect(isTrue, `${id} ${reason}`).toBe(true)
        if (item?.id && theirs[id]) expect(item.n).toBe(theirs[id].n)
        return `${id} ${reason}`
      })
      for (const id of Object.keys({ ...START, ...theirs })) {
        const isLost = theirs[id] && !end[id] && theirs[id].n !== mine[id].n
        if (isLost) expect(named).toContain(`${id} removed`)
        if (START[id] && !mine[id] && !end[id]) expect(named).toContain(`${id} orphaned`)
      }
      expect(new Set(conflictDetails.map(({ path }) => path))).toEqual(new Set(conflicts))
      expect(skipped?.length).toBe(entry ? undefined : 1)
    })
    fc.assert(property, search)
    expect([...seen].sort()).toEqual(Object.keys(TRUTHS).sort())
  })
})
