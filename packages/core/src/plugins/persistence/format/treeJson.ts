// Branches, and the points that may lie on them, as JSON. A branch goes by its index.
import { hasRepeats } from '../../base'
import { damaged, expectCount, expectList, expectObject, expectString, inside } from './expect'
import { lookUp } from './expect'
import type { StoredBranch, StoredCheckpoint, StoredSide, StoredTree } from './stored'

/** By the id of an entry. */
export type EntryNumbers = ReadonlyMap<number | undefined, number>

/** A history without the plugins gains no field. */
export function writeTree(
  tree: StoredTree,
  writeSide: (side: StoredSide) => object,
  numbers: EntryNumbers,
): object {
  const branches = tree.branches.map(({ future, ...fork }) => ({ ...fork, ...writeSide(future) }))
  const checkpoints = tree.checkpoints.map(({ spared, isModal, redo, ...point }) => ({
    ...point,
    spares: spared?.flatMap((id) => numbers.get(id) ?? []),
    modal: isModal || undefined,
    redo: numbers.get(redo),
  }))
  const { savedOnBranch } = tree
  return {
    branches: branches.length ? branches : undefined,
    checkpoints: checkpoints.length ? checkpoints : undefined,
    savedOnBranch,
  }
}

/** `length` is the number of entries on the line that the present is on. */
export function readTree(
  json: { branches?: unknown; checkpoints?: unknown; savedOnBranch?: unknown },
  length: number,
  readSide: (json: unknown, name: string) => StoredSide,
): StoredTree {
  const listed = expectList(json.branches ?? [], '"branches"')
  const sides = listed.map((branch, index) => readSide(branch, `branch ${index + 1}`))

  /** A number of entries along a branch, or along the line if that is `null`. */
  function readPoint(branch: unknown, height: unknown, what: string) {
    const most = branch === null ? length : lookUp(sides, branch, 'a branch').entries.length
    if (expectCount(height, what) > most) damaged(`${what} lies beyond the last entry`)
    return { branch: branch as number | null, height: height as number }
  }

  function readBranch(future: StoredSide, index: number): StoredBranch {
    if (!future.entries.length) damaged('there are no entries')
    const { parent, fork } = expectObject(listed[index], 'a branch')
    const place = readPoint(parent, fork, 'the fork')
    return { parent: place.branch, fork: place.height, future }
  }

  function readCheckpoint(point: unknown): StoredCheckpoint {
    const fields = expectObject(point, 'a checkpoint')
    const name = expectString(fields.name, "a checkpoint's name")
    const what = `the checkpoint "${name}"`
    const readEntry = (entry: unknown) => expectCount(entry, `an entry of ${what}`)
    const { branch, height, spares, modal, redo } = fields
    return {
      name,
      ...(height === null ? { branch: null, height } : readPoint(branch, height, what)),
      spared: spares === undefined ? spares : expectList(spares, '"spares"').map(readEntry),
      isModal: modal === true,
      redo: redo === undefined ? redo : readEntry(redo),
    }
  }

  function readSaved(point: unknown): StoredTree['savedOnBranch'] {
    const fields = expectObject(point, '"savedOnBranch"')
    const { branch, height } = readPoint(fields.branch, fields.height, 'the saved point')
    return { branch: branch ?? damaged('"savedOnBranch" names no branch'), height }
  }

  const branches = sides.map((side, i) => inside(`branch ${i + 1}`, () => readBranch(side, i)))
  checkRooted(branches)
  const checkpoints = expectList(json.checkpoints ?? [], '"checkpoints"').map(readCheckpoint)
  if (hasRepeats(checkpoints.map(({ name }) => name))) damaged('a checkpoint is there twice')
  const savedOnBranch = json.savedOnBranch === undefined ? undefined : readSaved(json.savedOnBranch)
  return { branches, checkpoints, savedOnBranch }
}

function checkRooted(branches: readonly StoredBranch[]): void {
  for (let { parent } of branches) {
    for (let depth = 0; parent !== null; depth++) {
      if (depth === branches.length) damaged('some branches fork from each other in a circle')
      parent = branches[parent]?.parent ?? null
    }
  }
}
