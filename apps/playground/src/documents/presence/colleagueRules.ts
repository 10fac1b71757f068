import type { UnknownAction } from '@reduxjs/toolkit'

/** Someone else's edit, in words and as the selection that covers it. */
export interface EditSummary<Selection = unknown> {
  label: string
  touched: Selection
}

/** A value that an undo has left as someone else set it. The path starts within the content. */
export interface Conflict<Content> {
  content: Content
  path: string[]
}

export interface ColleagueRules<Content, Selection> {
  summarize(before: Content, after: Content): EditSummary<Selection>
  /** Gives words such as “Boat was moved since”. */
  describeConflict(conflict: Conflict<Content>): string
  /** What the simulated colleague does next. It only adds things, or changes what it added. */
  nextEdit(content: Content): UnknownAction
}
