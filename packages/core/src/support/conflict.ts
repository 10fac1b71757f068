/** A part that an undo, redo, revert or rollback could not simply take back. */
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
   * The innermost item that is or holds the part, if any: as it was just before the step or, if it
   * was gone by then, as the entry knew it. In a list of ids or tags, it is that id or tag.
   */
  readonly item: unknown
  /** The dotted path from the item to the part. It is empty for the item itself, and without one. */
  readonly field: string
}

export type ConflictReason = HistoryConflict['reason']

/** Two conflicts can share a path, since their indexes may count in different states. */
export function pathsOf(conflicts: readonly HistoryConflict[]): string[] {
  return [...new Set(conflicts.map(({ path }) => path))]
}
