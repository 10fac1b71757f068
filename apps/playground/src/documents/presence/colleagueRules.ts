import type { UnknownAction } from '@reduxjs/toolkit'

/** Someone else's edit, in words and as the selection that covers it. */
export interface EditSummary<Selection = unknown> {
  label: string
  touched: Selection
}

/** How messages and the inspector speak of a kind's items. */
export interface ItemWords<Content, Item> {
  /** A name for each of these items, of which the same is to be said. Some may be gone. */
  namesOf(items: Item[], content: Content | undefined): string[]
  /** What has happened to an item whose field was changed, such as “moved”. */
  verbOf(field: string, item: Item): string | undefined
}

export interface ColleagueRules<Content, Selection> {
  summarize(before: Content, after: Content): EditSummary<Selection>
  items?: ItemWords<Content, unknown>
  /** What the simulated colleague does next. It only adds things, or changes what it added. */
  nextEdit(content: Content): UnknownAction
}
