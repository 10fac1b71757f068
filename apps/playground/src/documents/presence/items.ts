/* For the kinds whose content is a list of items with ids. */
import { nanoid } from '@reduxjs/toolkit'
import { counted } from '../../ui/counted'
import type { EditSummary } from './colleagueRules'
import { isSameJson } from '../isSameJson'

type Identified = { id: string }

const OWN_PREFIX = 'colleague-'

/** By these ids the simulated colleague knows its own items. */
export const newColleagueId = (): string => OWN_PREFIX + nanoid(10)

export const isColleagues = ({ id }: Identified): boolean => id.startsWith(OWN_PREFIX)

interface Wording<Item> {
  noun: string
  /** Items without a name of their own are counted. */
  nameOf(items: [Item, ...Item[]]): string | undefined
  verbFor(before: Item, after: Item): string
}

export function summarizeItems<Item extends Identified>(
  before: readonly Item[],
  after: readonly Item[],
  { noun, nameOf, verbFor }: Wording<Item>,
): EditSummary<string[]> {
  const old = new Map(before.map((item) => [item.id, item]))
  const kept = new Set(after.map(({ id }) => id))
  const touched = after.filter((item) => !isSameJson(old.get(item.id), item))
  const deleted = before.filter(({ id }) => !kept.has(id))
  const verbOf = (item: Item) => {
    const was = old.get(item.id)
    if (!was) return 'Add'
    return kept.has(item.id) ? verbFor(was, item) : 'Delete'
  }

  const [first, ...others] = [...touched, ...deleted]
  if (!first) return { label: `Rearrange ${noun}s`, touched: [] }
  const verb = others.every((item) => verbOf(item) === verbOf(first)) ? verbOf(first) : 'Edit'
  const name = nameOf([first, ...others]) ?? counted(others.length + 1, noun)
  return { label: `${verb} ${name}`, touched: touched.map(({ id }) => id) }
}
