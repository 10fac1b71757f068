import { createEntityAdapter } from '@reduxjs/toolkit'
import { asIds } from '../../../../src'
import { fromOutline, kindOf, ROOT } from './tree'

const adapter = createEntityAdapter()
const fieldsOf = ({ colour, note }) => (note === undefined ? { colour } : { colour, note })
const itemsOf = (tree, kind) => Object.keys(tree).filter((key) => kindOf(key) === kind)
const NODES = { root: 'node', node: 'node' }

/** Lends out each record once, so that a dangling id, a doubled one and an orphan all throw. */
function readRecords(records, read) {
  const unplaced = new Set(Object.keys(records))
  const outline = read((id) => {
    if (!records[id]) throw new Error(`${id} has no record`)
    if (records[id].id !== id) throw new Error(`${id} holds another's record`)
    if (!unplaced.delete(`${id}`)) throw new Error(`${id} is doubled`)
    return records[id]
  })
  if (unplaced.size > 0) throw new Error(`${[...unplaced]} has no place`)
  return outline
}

const rowsOf = ({ ids, entities }) => readRecords(entities, (take) => ids.map(take))

function nested(idKey) {
  const write = (tree, key) =>
    tree[key].children.map((child) => ({
      [idKey]: child,
      ...fieldsOf(tree[child]),
      children: write(tree, child),
    }))
  const outline = (nodes) =>
    nodes.map((node) => ({ ...node, key: node[idKey], children: outline(node.children) }))
  return {
    holds: NODES,
    render: (tree) => ({ nodes: write(tree, ROOT) }),
    read: ({ nodes }) => fromOutline(outline(nodes)),
  }
}

const childrenIds = {
  holds: NODES,
  render(tree) {
    const record = (id) => [id, { id, ...fieldsOf(tree[id]), children: [...tree[id].children] }]
    const byId = Object.fromEntries(itemsOf(tree, 'node').map(record))
    return { rootIds: [...tree[ROOT].children], byId }
  },
  read({ rootIds, byId }) {
    const outline = (ids, take) =>
      ids.map(take).map((it) => ({ ...it, key: it.id, children: outline(it.children, take) }))
    return fromOutline(readRecords(byId, (take) => outline(rootIds, take)))
  },
}

/** The same with numbers, in lists that only the schema says are ids. */
const declaredIds = {
  holds: NODES,
  options: () => ({
    schema: { 'doc.top': asIds('doc.byId'), 'doc.byId.*.parts': asIds('doc.byId') },
  }),
  render(tree) {
    const numberOf = (key) => Number(key.slice('node'.length))
    const record = (key) => [
      numberOf(key),
      { id: numberOf(key), ...fieldsOf(tree[key]), parts: tree[key].children.map(numberOf) },
    ]
    return {
      top: tree[ROOT].children.map(numberOf),
      byId: Object.fromEntries(itemsOf(tree, 'node').map(record)),
    }
  },
  read({ top, byId }) {
    const outline = (ids, take) =>
      ids.map(take).map((it) => ({ ...it, key: `node${it.id}`, children: outline(it.parts, take) }))
    return fromOutline(readRecords(byId, (take) => outline(top, take)))
  },
}

const board = {
  holds: { root: 'column', column: 'card' },
  render(tree, { cards } = { cards: adapter.getInitialState() }) {
    const record = (id) => ({ id, ...fieldsOf(tree[id]) })
    const gone = cards.ids.filter((id) => !tree[id])
    return {
      columns: tree[ROOT].children.map((id) => ({
        ...record(id),
        cardIds: [...tree[id].children],
      })),
      cards: adapter.setMany(adapter.removeMany(cards, gone), itemsOf(tree, 'card').map(record)),
    }
  },
  read({ columns, cards }) {
    // The order of the adapter's ids is not the model's concern, but they must match its records.
    rowsOf(cards)
    const node = (record, children) => ({ ...record, key: record.id, children })
    const column = (it, take) =>
      node(
        it,
        it.cardIds.map(take).map((card) => node(card, [])),
      )
    return fromOutline(readRecords(cards.entities, (take) => columns.map((it) => column(it, take))))
  },
}

export const asArray = { write: (rows) => rows, read: (rows) => rows }
export const asAdapter = {
  write: (rows) => adapter.setAll(adapter.getInitialState(), rows),
  read: rowsOf,
}

/** Users and posts both count their ids from 1. `names` has what each calls the two fields. */
function twoTables(table, names, fixedRows = []) {
  function write(tree, kind) {
    const [colour, note] = names[kind]
    const row = (key) => ({
      id: Number(key.slice(kind.length)),
      [colour]: tree[key].colour,
      ...(tree[key].note && { [note]: tree[key].note }),
    })
    return table.write(tree[`${kind}s`].children.map(row))
  }
  function outline(state, kind) {
    const [colour, note] = names[kind]
    const node = (row) => ({ key: kind + row.id, colour: row[colour], note: row[note] })
    return { key: `${kind}s`, children: table.read(state[`${kind}s`]).map(node) }
  }
  const startOf = (kind) => ({
    key: `${kind}s`,
    children: fixedRows.map((id) => ({ key: kind + id, colour: 'red' })),
  })
  return {
    holds: { users: 'user', posts: 'post' },
    outline: [startOf('user'), startOf('post')],
    fixed: ['users', 'posts', ...fixedRows.flatMap((id) => [`user${id}`, `post${id}`])],
    render: (tree) => ({ users: write(tree, 'user'), posts: write(tree, 'post') }),
    read: (state) => fromOutline([outline(state, 'user'), outline(state, 'post')]),
  }
}

const OWN_FIELDS = { user: ['team', 'role'], post: ['topic', 'status'] }
const SAME_FIELDS = { user: ['colour', 'note'], post: ['colour', 'note'] }

export const treeShapes = {
  'a nested tree with id': nested('id'),
  'a nested tree with _id': nested('_id'),
  'children ids': childrenIds,
  'numeric ids, declared': declaredIds,
  'a board with an entity adapter': board,
  'two tables in arrays': twoTables(asArray, OWN_FIELDS),
  'two tables in adapters': twoTables(asAdapter, OWN_FIELDS),
  // Rows that look alike are told apart only by an id that both tables hold at once.
  'two tables with the same fields': twoTables(asArray, SAME_FIELDS, [0]),
}
