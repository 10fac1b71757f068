import { quoted } from '../../ui/quoted'
import type { Item, Shape } from './shapes'

export const TYPE_NAMES: Record<Shape['type'], string> = {
  pen: 'Pen stroke',
  line: 'Line',
  polyline: 'Polyline',
  polygon: 'Polygon',
  curve: 'Curve',
  rectangle: 'Rectangle',
  ellipse: 'Ellipse',
  arc: 'Arc',
  pie: 'Pie',
  text: 'Text',
  image: 'Image',
}

export const typeNameOf = ({ type }: Item): string =>
  type === 'group' ? 'Group' : TYPE_NAMES[type]

/** What the shape list calls an item. */
export function nameOf(item: Item): string {
  return item.name || (item.type === 'text' && item.text.trim()) || typeNameOf(item)
}

/** What a label calls an item that has a name or a text. */
export function ownNameOf(item: Item): string | undefined {
  return item.name || (item.type === 'text' ? quoted(item.text) : undefined)
}

/** What a label calls these items, as in "Move Boat" or "Delete 3 shapes". */
export function inWords(items: readonly Item[]): string {
  const [only] = items
  if (!only || items.length > 1) return `${items.length} shapes`
  return ownNameOf(only) ?? (only.type === 'group' ? 'group' : 'shape')
}
