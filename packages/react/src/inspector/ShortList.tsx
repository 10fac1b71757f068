import type { ReactElement, ReactNode } from 'react'
import { useSettings } from './settings'

interface ShortListProps<Item> {
  items: readonly Item[]
  max: number
  children: (item: Item) => ReactNode
}

/** The first `max` items, and how many more there are. */
export function ShortList<Item>({ items, max, children }: ShortListProps<Item>): ReactElement {
  const { words } = useSettings()
  return (
    <ul className="bsi-short-list">
      {items.slice(0, max).map((item, index) => (
        <li key={index}>{children(item)}</li>
      ))}
      {items.length > max && <li className="bsi-muted">{words.more(items.length - max)}</li>}
    </ul>
  )
}
