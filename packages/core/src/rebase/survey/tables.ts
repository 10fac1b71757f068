// Which records a list of ids is about, and whether two containers are tables with ids of their own.
import { addressIn, elementsOf, get, idOf, isId, isList, isObject, isRecorded } from '../../changes'
import { keysOf, maskAt, shapeOf, type Keyed, type List, type Mask, type Path } from '../../changes'
import { takeCensus, type Census } from './census'
import { addressOf, ancestorsOf, leadOf, partOf, spotsOf, STATES } from './nodes'
import type { Node, Place, Spot, State } from './nodes'

/** Answers that one rebase asks for again and again, and so remembers. */
export interface Tables {
  /** The addresses of the tables that a list's members may be the ids of. Mostly one, or none. */
  namedBy(list: Node): readonly string[]
  /** Whether the schema says that a list holds ids, or its name does: as `cardIds`, or as its table. */
  isNamedForIds(list: Node): boolean
  /** The ids of a container's items, or its members if it is a list of ids, as strings. */
  idsIn(container: Spot): ReadonlySet<string>
  /** The members of a list, and of those at its key in the records beside its own, which share the answer. */
  membersLike(list: Spot): List
  /** Those members as strings, each once. */
  distinct(members: List): readonly string[]
  /** The ones among such strings that are not `idsIn` a container. */
  missingFrom(ids: readonly string[], container: Spot): readonly string[]
  /** Whether those lists differ in length, as points never do. */
  lengthsVary(list: Spot): boolean
  censusOf(state: State): Census
  /** Whether two containers hold some id at the same time. */
  overlap(a: Spot, b: Spot): boolean
}

/** A container in one state that may hold records. */
interface Table {
  readonly address: string
  readonly value: unknown
  readonly mask: Mask
}

/** A table is looked for this far down from each container around a list, but not inside wide ones. */
const LEVELS = 3
const WIDEST = 64
const NAMES_IDS = /^ids$|[a-z]Ids$|[_-]ids$|IDs$|^children$|^members$/

export function createTables(root: Place): Tables {
  const keysIn = memoise((value: unknown) => memoise((mask: Mask) => idsIn(value, mask)))
  const tablesAround = memoise((spot: Spot) => {
    const { value, mask } = spot
    return tablesIn({ address: addressOf(spot), value, mask }, LEVELS)
  })
  const holdsAll = ({ value, mask }: Table, ids: List) =>
    Array.isArray(value)
      ? ids.every((id) => keysIn(value)(mask).has(String(id)))
      : ids.every((id) => isId(id) && isObject(get(value, id)))
  const candidatesFor = memoise((list: Spot) => {
    const ids = elementsOf(list.value)
    const around = ancestorsOf(list).flatMap(tablesAround)
    const distinct = new Map(around.map((table) => [table.address, table]))
    return [...distinct.values()].filter((table) => holdsAll(table, ids))
  })
  const namedBy = memoise((list: Node) => {
    const { idsOf } = leadOf(list).mask.traits
    return idsOf ? declaredFor(leadOf(list), idsOf) : likeliest(list, candidatesFor)
  })
  const membersAt = memoise((records: Spot) =>
    memoise((key: unknown) => listsAt(records, key).flat()),
  )
  const varyAt = memoise((records: Spot) =>
    memoise((key: unknown) => new Set(listsAt(records, key).map(({ length }) => length)).size > 1),
  )
  const shareAnId = memoise((a: Spot) =>
    memoise((b: Spot) => {
      const [first, second] = [keysIn(a.value)(a.mask), keysIn(b.value)(b.mask)]
      const [few, many] = first.size < second.size ? [first, second] : [second, first]
      return [...few].some((id) => many.has(id))
    }),
  )
  const missingIn = memoise(({ value, mask }: Spot) =>
    memoise((ids: readonly string[]) => ids.filter((id) => !keysIn(value)(mask).has(id))),
  )
  return {
    namedBy,
    isNamedForIds(list) {
      const { key, mask } = leadOf(list)
      if (mask.traits.idsOf || NAMES_IDS.test(String(key))) return true
      if (typeof key !== 'string') return false
      return namedBy(list).some((table) => table.split('.').includes(key))
    },
    idsIn: ({ value, mask }) => keysIn(value)(mask),
    membersLike: memoise(({ key, parent, value }: Spot) =>
      parent?.parent && parent.kind === 'keyed' ? membersAt(parent.parent)(key) : elementsOf(value),
    ),
    distinct: memoise((members: List) => [...new Set(members.map(String))]),
    missingFrom: (ids, container) => missingIn(container)(ids),
    lengthsVary: ({ key, parent }) => !!parent?.parent && varyAt(parent.parent)(key),
    censusOf: memoise((state: State) => takeCensus(root[state] as Spot)),
    overlap: (a, b) =>
      (!a.node || a.node !== b.node) &&
      STATES.some((state) => {
        const [first, second] = [versionOf(a, state), versionOf(b, state)]
        return !!first && !!second && shareAnId(first)(second)
      }),
  }
}

/** The `asTable()` that a spot lies in. */
export function zoneOf(spot: Spot): string | undefined {
  const table = ancestorsOf(spot).find(({ mask }) => mask.traits.table)
  return table && addressOf(table)
}

/** The addresses of the tables that an item stands in, in some state. */
export function tablesOf(item: Node): string[] {
  return spotsOf(item).flatMap(({ parent }) => (parent ? addressOf(parent) : []))
}

/** The elements of a list with their ids, or the values of an object or a Map with their keys. */
export function recordsIn(table: unknown, mask: Mask): [id: unknown, record: unknown][] {
  if (!isList(table)) return keysOf(table as Keyed).map((key) => [key, get(table, key)])
  const { idKeys } = maskAt(mask, '*')
  return elementsOf(table).map((element) => [idOf(element, idKeys), element])
}

function versionOf(spot: Spot, state: State): Spot | undefined {
  return spot.state === state ? spot : spot.node?.[state]
}

/** The ids of a container's items, or its members if it is a list of ids. Keys make them strings. */
function idsIn(container: unknown, mask: Mask): Set<string> {
  const ids = recordsIn(container, mask).map(([id, part]) => {
    if (isObject(part)) return Array.isArray(part) ? undefined : id
    return isList(container) ? part : undefined
  })
  return new Set(ids.filter(isId).map(String))
}

function tablesIn(table: Table, levels: number): Table[] {
  const { address, value, mask } = table
  if (!isRecorded(mask)) return []
  if (Array.isArray(value)) return idOf(value[0], mask.idKeys) === undefined ? [] : [table]
  if (shapeOf(value) !== 'object') return shapeOf(value) === 'map' ? [table] : []
  const keys = levels ? Object.keys(value as object) : []
  const inner = (keys.length > WIDEST ? [] : keys).flatMap((key) => {
    const part = get(value, key)
    if (!isObject(part) || String(idOf(part, mask.idKeys)) === key) return []
    const inside = addressIn(address, value, key, part, mask)
    return tablesIn({ address: inside, value: part, mask: maskAt(mask, key) }, levels - 1)
  })
  return [table, ...inner]
}

/** The tables that hold all of a list's members in every state, narrowed by each sign that helps. */
function likeliest(list: Node, candidatesFor: (list: Spot) => Table[]): string[] {
  const filled = spotsOf(list).filter(({ value }) => elementsOf(value).length > 0)
  const inEveryState = (address: string, fits: (table: Table, spot: Spot) => boolean) =>
    filled.every((spot) => candidatesFor(spot).some((t) => t.address === address && fits(t, spot)))
  const addresses = (filled[0] ? candidatesFor(filled[0]) : []).map(({ address }) => address)
  const { key, parent } = leadOf(list)
  const name = String(key).replace(/[_-]?ids$/i, '')
  const isBeside = (address: string) => !!parent && address.startsWith(`${addressOf(parent)}.`)
  const signs: ((address: string) => boolean)[] = [
    (address) => key === 'ids' && isBeside(address),
    (address) => /^child/.test(name) && !!parent?.parent && address === addressOf(parent.parent),
    (address) => !!name && address.toLowerCase().includes(name.toLowerCase()),
    (address) => isBeside(address) && inEveryState(address, listsAllOf),
  ]
  return signs.reduce(
    (left, sign) => (left.length > 1 && left.some(sign) ? left.filter(sign) : left),
    addresses.filter((address) => inEveryState(address, () => true)),
  )
}

function listsAllOf({ value, mask }: Table, list: Spot): boolean {
  return recordsIn(value, mask).length === elementsOf(list.value).length
}

/** The table at an `asIds` path, which may be an entity adapter's state. */
function declaredFor(list: Spot, tablePath: Path): string[] {
  const [root, ...way] = [list, ...ancestorsOf(list)].reverse() as [Spot, ...Spot[]]
  const keys = tablePath.map((key, depth) => (key === '*' ? way[depth]?.key : key))
  const into = (spot: Spot | undefined, key: unknown) => partOf(spot, key, get(spot?.value, key))
  const table = keys.reduce(into, root)
  const records = Array.isArray(get(table?.value, 'ids')) ? into(table, 'entities') : undefined
  return table ? [addressOf(records ?? table)] : []
}

function listsAt({ value, mask }: Spot, key: unknown): List[] {
  const lists = recordsIn(value, mask).map(([, record]) => get(record, key))
  return lists.filter(isList).map(elementsOf)
}

export function memoise<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let known: Map<Key, Value> | undefined
  return (key) => {
    known ??= new Map()
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key) as Value
  }
}
