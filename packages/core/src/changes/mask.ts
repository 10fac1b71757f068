import type { Path } from './values'

export interface MaskPath {
  readonly kind: 'track' | 'ignore' | 'restore' | 'text'
  readonly path: Path
}

/** Says, for a value and everything in it, what is recorded and how. */
export interface Mask {
  readonly tracked: boolean
  /** The keys that lead to tracked values, where this value is not tracked itself. */
  readonly leads: Path
  readonly text: boolean
  readonly restore: boolean
  /** Whether some value in it is left out of changes. */
  readonly hides: boolean
  readonly holdsText: boolean
  readonly holdsRestore: boolean
  readonly children: ReadonlyMap<string, Mask> | undefined
  /** The mask of every other key. Without one, this mask holds all the way down. */
  readonly rest: Mask | undefined
}

export function createMask(paths: readonly MaskPath[], inherited = false): Mask {
  const endsHere = (kind: string) => paths.some((each) => each.kind === kind && !each.path.length)
  const holds = (kind: string) => paths.some((each) => each.kind === kind)
  const hidden = endsHere('ignore') || endsHere('restore')
  const tracked = !hidden && (inherited || endsHere('track'))
  const deeper = hidden ? [] : paths.filter(({ path }) => path.length)
  const firstKeys = (list: readonly MaskPath[]) => [...new Set(list.map(({ path }) => path[0]!))]
  const child = (key: string) =>
    createMask(
      deeper
        .filter(({ path }) => path[0] === key || path[0] === '*')
        .map(({ kind, path }) => ({ kind, path: path.slice(1) })),
      tracked,
    )
  return {
    tracked,
    leads: firstKeys(deeper.filter(({ kind }) => kind === 'track')),
    text: endsHere('text'),
    restore: endsHere('restore'),
    hides: holds('ignore') || holds('restore'),
    holdsText: holds('text'),
    holdsRestore: holds('restore'),
    children: deeper.length ? new Map(firstKeys(deeper).map((k) => [k, child(k)])) : undefined,
    rest: paths.length ? child('*') : undefined,
  }
}

export function maskAt(mask: Mask, key: string | number): Mask {
  return mask.children?.get(`${key}`) ?? mask.rest ?? mask
}
