import { idOf, isObject, shapeOf } from '../../support/values'
import { applyToText } from '../apply'
import type { Splice } from '../change'
import type { Mask } from '../mask'
import { addStretch, type Shared, type Stretch } from './align'
import { sharedByLooks } from './readings'

/** How one text became another. */
export interface Link {
  readonly from: string
  readonly to: string
  readonly shared: Shared
}

/**
 * Who wrote what: the links of all the texts that differ between two states, by their address.
 * Links from format version 1 have no address, and are known by their texts alone.
 */
export type Trail = ReadonlyMap<Address, readonly Link[]>
type Address = string | undefined

export const NO_TRAIL: Trail = /* @__PURE__ */ new Map()

/**
 * The address of a part of a value: the nearest id around it, and the keys from there. It holds no
 * index, so it lasts when an item moves. Parts of a list that have no id share one address.
 */
export function addressIn(
  address: string,
  parent: unknown,
  key: unknown,
  part: unknown,
  mask: Mask,
): string {
  const id = idOf(part, mask.idKeys)
  if (id !== undefined) return `#${id}`
  const isList = Array.isArray(parent) || shapeOf(parent) === 'set'
  return isList || isObject(key) ? address : `${address}.${String(key)}`
}

export function findLink(trail: Trail, at: string, from: string, to: string): Link | undefined {
  const fits = (link: Link) => link.from === from && link.to === to
  return trail.get(at)?.find(fits) ?? trail.get(undefined)?.find(fits)
}

/** What two texts share: as the trail knows it, or else as it looks. */
export function sharedText(trail: Trail, address: string, from: string, to: string): Shared {
  if (from === to) return from ? [{ from: 0, to: 0, length: from.length }] : []
  return findLink(trail, address, from, to)?.shared ?? sharedByLooks(from, to)
}

export function linkOf(splices: readonly Splice<string>[], from: string): Link {
  const shared: Stretch[] = []
  let i = 0
  let j = 0
  for (const { at, remove, insert } of splices) {
    addStretch(shared, i, j, at - i)
    j += at - i + insert.length
    i = at + remove
  }
  addStretch(shared, i, j, from.length - i)
  return { from, to: applyToText(splices, from), shared }
}

/** A trail that is still being made. */
export type OpenTrail = Map<Address, readonly Link[]>

export function addLink(trail: OpenTrail, address: Address, link: Link): void {
  trail.set(address, [...(trail.get(address) ?? []), link])
}

/** Removes the link that starts at a text, and returns it. */
export function takeLink(trail: OpenTrail, address: Address, from: string): Link | undefined {
  const isUnnamed = address === undefined
  for (const key of isUnnamed ? trail.keys() : [address, undefined]) {
    const links = trail.get(key) ?? []
    const link = links.find((each) => each.from === from)
    if (!link) continue
    const others = links.filter((each) => each !== link)
    if (others.length) trail.set(key, others)
    else trail.delete(key)
    return link
  }
}

/** One trail and then the other. */
export function joinTrails(first: Trail, second: Trail): OpenTrail {
  const trail = new Map(second)
  const joined = [...first].flatMap(([address, links]) =>
    links.map((link) => ({ address, link, next: takeLink(trail, address, link.to) })),
  )
  for (const { address, link, next } of joined) {
    const shared = next ? survivors(link.shared, next.shared) : link.shared
    addLink(trail, address, { from: link.from, to: (next ?? link).to, shared })
  }
  return trail
}

/** The stretches that last through both steps. */
export function survivors(first: Shared, second: Shared): Stretch[] {
  const both: Stretch[] = []
  let [i, j] = [0, 0]
  for (let a = first[i], b = second[j]; a && b; a = first[i], b = second[j]) {
    const start = Math.max(a.to, b.from)
    const end = Math.min(a.to + a.length, b.from + b.length)
    addStretch(both, a.from + start - a.to, b.to + start - b.from, end - start)
    if (end === a.to + a.length) i++
    else j++
  }
  return both
}
