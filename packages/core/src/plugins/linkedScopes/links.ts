// What entries keep of their links, and the operations that change that.
import { entriesOf, futuresOf, itemAt, pop, push, slice } from '../base'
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

export interface EntryLinks extends Operation {
  readonly kind: 'addLinks' | 'removeLinks'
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

export function allLinksIn(history: History): Link[] {
  return [history.past, ...futuresOf(history)].flatMap(linksIn)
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

/** Whether the action of a link stands in a history. Nothing, if that has no part of it in reach. */
export function standsIn({ past, future }: History, key: string): boolean | undefined {
  for (const side of [past, future]) {
    const info = infoAt(side, depthOf(side, isPartOf(key)))
    const link = info && linksOf(info).find((each) => each.key === key)
    if (link) return (side === past) === !link.isRevert
  }
}

export function isPartOf(key: string): (info: EntryInfo) => boolean {
  return (info) => linksOf(info).some((link) => link.key === key)
}

export function addLinks(moment: Moment, { entryId, links }: EntryLinks): Outcome {
  return changeLinks(moment, entryId, (old) => [...old, ...links])
}

/** Takes links off an entry whose commands for them have been rolled back. */
export function removeLinks(moment: Moment, { entryId, links }: EntryLinks): Outcome {
  const keys = keysOfLinks(links)
  return changeLinks(moment, entryId, (old) => old.filter(({ key }) => !keys.has(key)))
}

/** In a replay, the entry may be gone. */
function changeLinks(
  { history, value }: Moment,
  entryId: number,
  change: (links: readonly Link[]) => Link[],
): Outcome {
  const depth = depthOf(history.past, ({ id }) => id === entryId)
  const inEntry = (info: EntryInfo) =>
    info.id === entryId ? withLinks(info, change(linksOf(info))) : info
  const past = mapNearest(history.past, depth + 1, inEntry)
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

/**
 * For when a part is gone and what it did has stayed. The scope's other parts of its links, such as the
 * one that it reverted, no longer tell how things stand, so nothing may go together with them.
 */
export function orphanParts(history: History, gone: EntryInfo): History {
  const orphan = (link: Link) => [{ ...link, key: `${link.key} in ${link.scope}` }]
  return mapLinks(history, keysOfLinks(linksOf(gone)), orphan)
}

/** Replaces each link with one of these keys, in every entry. */
function mapLinks(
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
