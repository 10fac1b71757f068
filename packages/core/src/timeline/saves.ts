/**
 * A point in the history, as a height of the past. That counts the entries which the limit has
 * dropped too, so trimming never moves it. It is `null` once no undo or redo leads there.
 */
export type Height = number | null

export interface Saves {
  /** The *saved point*: where the scope was when it was last saved. */
  readonly savedPoint: Height
  /** Where each save that has yet to end was started, oldest first. */
  readonly underWay: readonly { readonly id: number; readonly height: Height }[]
  /** Where the saved point is while it lies on a branch, as a number of entries from the fork. */
  readonly onBranch?: { readonly branch: number; readonly height: number } | undefined
}

export function savedAt(savedPoint: Height): Saves {
  return { savedPoint, underWay: [] }
}

export function startSave(saves: Saves, id: number, height: Height): Saves {
  return { ...saves, underWay: [...saves.underWay, { id, height }] }
}

/** Saves that started earlier are given up, so that they cannot move the saved point back. */
export function finishSave(saves: Saves, id: number): Saves {
  const save = saves.underWay.find((each) => each.id === id)
  if (!save) return saves
  const later = saves.underWay.slice(saves.underWay.indexOf(save) + 1)
  return { savedPoint: save.height, underWay: later }
}

export function abandonSave(saves: Saves, id: number): Saves {
  const underWay = saves.underWay.filter((each) => each.id !== id)
  return underWay.length === saves.underWay.length ? saves : { ...saves, underWay }
}

export function forgetAllSaves(saves: Saves): Saves {
  return { ...moveSaves(saves, () => null), onBranch: undefined }
}

/** Gives the height that a point has after a change to the line of entries, or `null` if it is lost. */
export type HeightMap = (height: number) => Height

/** For when the states from a height upwards can no longer be reached. */
export function lostFrom(from: number): HeightMap {
  return (height) => (height >= from ? null : height)
}

/** For when an entry is put into the middle of the history, or taken out of it. */
export function shiftedFrom(from: number, by: number): HeightMap {
  return (height) => (height >= from ? height + by : height)
}

export function moveSaves(saves: Saves, map: HeightMap): Saves {
  const savedPoint = saves.savedPoint === null ? null : map(saves.savedPoint)
  if (savedPoint === saves.savedPoint && !saves.underWay.length) return saves
  const underWay = saves.underWay.map((save) =>
    save.height === null ? save : { id: save.id, height: map(save.height) },
  )
  return { ...saves, savedPoint, underWay }
}
