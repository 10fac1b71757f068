/** A value on which an undo, redo, revert or rollback conflicted with another change. */
export interface HistoryConflict {
  /** As in `conflicts`. Its indexes may be those of an earlier state, so find the item by `item`. */
  readonly path: string
  /** What stood in the way. The page "Who wins a conflict" has a table of them. */
  readonly reason:
    | 'changed'
    | 'moved'
    | 'deleted'
    | 'added'
    | 'orphaned'
    | 'blocked'
    | 'inUse'
    | 'removed'
    | 'reordered'
    | 'linked'
  /**
   * The nearest item that contains the conflict, if any, as it was before the undo. If it was
   * already deleted, this is the entry's copy. In a list of ids or tags, it is that id or tag.
   */
  readonly item: unknown
  /**
   * The dotted path from the item to the conflict. It is `''` for the whole item, or if there is no
   * item.
   */
  readonly field: string
}

export type ConflictReason = HistoryConflict['reason']

/** Two conflicts can share a path, since their indexes may count in different states. */
export function pathsOf(conflicts: readonly HistoryConflict[]): string[] {
  return [...new Set(conflicts.map(({ path }) => path))]
}
