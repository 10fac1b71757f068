// What entries keep of their links, and the operations that change that.
import { entriesOf, itemAt, pop, push, slice } from '../base'
import type { EntryInfo, History, Moment, Operation, Outcome, Piece, Side } from '../base'

/**
 * A *link* ties together the entries that one action or transaction made in several scopes. Each of
 * them is a *part* of it, and so is each revert of a part.
 */
export interface Link {
  /** Is the same in every part, and outlasts a reload, which entry ids do not. */
  readonly key: string
  readonly scopes: readonly string[]
  /** The one among them that this part is in. */
  readonly scope: string
  /** This part takes the action back. */
  readonly isRevert?: boolean | undefined
}

export interface LinkedInfo extends EntryInfo {
  readonly links?: readonly Link[] | undefined
}

export interface AddLinks extends Operation {
  readonly kind: 'addLinks'
  readonly entryId: number
  readonly links: readonly Link[]
}

/** Gives a scope another id in the links with these `keys`. Without a new id, it leaves them. */
export interface Relink extends Operation {
  readonly kind: 'relink'
  readonly keys: ReadonlySet<string>
  readonly from: string
  readonly to: string | undefined
}

export function linksOf({ links = [] }: LinkedInfo): readonly Link[] {
  return links
}

export function linksIn(side: Side): Link[] {
  return entriesOf(side).flatMap(({ info }) => linksOf(info))
}

export function otherScopesOf(links: readonly Link[]): string[] {
  return [...new Set(links.flatMap(({ scopes, scope }) => scopes.filter((id) => id !== scope)))]
}

/** How many entries lie between the present and the nearest that fits, or -1. */
export function depthOf({ entries }: Side, fits: (info: EntryInfo) => boolean): number {
  for (let depth = 0; depth < entries.size; depth++) {
    if (fits(itemAt(entries, entries.size - 1 - depth).info)) return depth
  }
  return -1
}

export function infoAt({ entries }: Side, depth: number): EntryInfo | undefined {
  return depth < 0 || depth >= entries.size
    ? undefined
    : itemAt(entries, entries.size - 1 - depth).info
}

/** In a replay, the entry may be gone. */
export function addLinks({ history, value }: Moment, { entryId, links }: AddLinks): Outcome {
  const depth = depthOf(history.past, ({ id }) => id === entryId)
  const add = (info: EntryInfo) =>
    info.id === entryId ? withLinks(info, [...linksOf(info), ...links]) : info
  const past = mapNearest(history.past, depth + 1, add)
  return { history: { ...history, past }, value, entry: infoAt(past, depth) }
}

/** A squashed entry is a part of all that its entries were. */
export function withLinksOfParts(outcome: Outcome): Outcome {
  const { history, entry } = outcome
  const links = entry?.parts?.flatMap(linksOf)
  if (!links?.length) return outcome
  const past = mapNearest(history.past, 1, (info) => withLinks(info, links))
  return { ...outcome, history: { ...history, past }, entry: infoAt(past, 0) }
}

export function relink({ history, value }: Moment, { keys, from, to }: Relink): Outcome {
  const renamed = (id: string) => (id === from ? (to ?? []) : id)
  const inLink = (link: Link): Link[] => {
    const scopes = link.scopes.flatMap(renamed)
    const [scope] = [link.scope].flatMap(renamed)
    return scope !== undefined && scopes.length > 1 ? [{ ...link, scopes, scope }] : []
  }
  return { history: mapLinks(history, keys, inLink), value }
}

/** Replaces each link with one of these keys, in every entry. */
export function mapLinks(
  history: History,
  keys: ReadonlySet<string>,
  map: (link: Link) => Link[],
): History {
  const inLink = (link: Link) => (keys.has(link.key) ? map(link) : [link])
  const inEntry = (info: EntryInfo) =>
    linksOf(info).some(({ key }) => keys.has(key))
      ? withLinks(info, linksOf(info).flatMap(inLink))
      : info
  const inSide = (side: Side) => mapNearest(side, side.entries.size, inEntry)
  const aside = history.engine.mapAside?.(history, inSide) ?? history
  return { ...aside, past: inSide(history.past), future: inSide(history.future) }
}

export function keysOfLinks(links: readonly Link[]): Set<string> {
  return new Set(links.map(({ key }) => key))
}

/** A part and its revert in one entry cancel out. */
function withLinks(info: EntryInfo, all: readonly Link[]): LinkedInfo {
  const byKey = new Map<string, Link>()
  for (const link of all) {
    const earlier = byKey.get(link.key)
    if (earlier && !earlier.isRevert !== !link.isRevert) byKey.delete(link.key)
    else byKey.set(link.key, link)
  }
  return { ...info, links: [...byKey.values()] }
}

function mapNearest(side: Side, count: number, map: (info: EntryInfo) => EntryInfo): Side {
  const nearest = slice(side.entries, side.entries.size - count)
  const mapped = nearest.map((piece): Piece => {
    const info = map(piece.info)
    return info === piece.info ? piece : { ...piece, info }
  })
  const below = nearest.reduce((entries) => pop(entries), side.entries)
  return { ...side, entries: mapped.reduce(push, below) }
}
