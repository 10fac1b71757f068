import { isObject, isPlain, parsePath, tracksEverything } from '../support/values'
import type { Keyed, List, Path } from '../support/values'
import { createContentsLister, createListCopier, type Contents } from './contents'

/** Converts an instance to plain data and back. */
export interface Codec {
  toPlain(instance: unknown): unknown
  fromPlain(plain: unknown): unknown
}

/** What a schema can say about the value at a path. Each kind sets one of these. */
export interface Traits {
  /** No item moves into it or out of it. */
  readonly table?: boolean
  /** It lists the ids of the records at this path, in which a `*` is the list's own key. */
  readonly idsOf?: Path
  /** Its cells are compared by index, at every depth, once its rows have been followed. */
  readonly cells?: boolean
  /** It is not looked into by a rebase. */
  readonly whole?: boolean
  /**
   * Rebases it where both sides have changed it, or gives `undefined` for a conflict. In an undo, the
   * base is the value that you set, the target is the one before that, and the present is theirs.
   */
  readonly blend?: (base: unknown, target: unknown, present: unknown) => unknown
  readonly codec?: Codec
}

interface MaskPath {
  readonly kind: 'track' | 'ignore' | 'restore' | 'text' | 'schema'
  readonly path: Path
  readonly traits?: Traits
}

/** Says, for a value and everything in it, what is recorded and how. */
export interface Mask {
  readonly tracked: boolean
  /** The keys that lead to tracked values, where this value is not tracked itself. */
  readonly leads: Path
  readonly text: boolean
  readonly restore: boolean
  readonly traits: Traits
  /** The fields that may hold its id, if it is an item. An ignored field cannot. */
  readonly idKeys: Path
  /** Whether some value in it is left out of changes. */
  readonly hides: boolean
  readonly holdsText: boolean
  readonly holdsRestore: boolean
  readonly holdsCodec: boolean
  readonly children: ReadonlyMap<string, Mask> | undefined
  /** The mask of every other key. Without one, this mask holds all the way down. */
  readonly rest: Mask | undefined
  readonly contentsOf: (value: Keyed) => Contents
  readonly copiesOf: (from: unknown, to: unknown) => readonly [List, List]
}

/** What a mask takes over from the one around it. */
export interface Inherited {
  readonly tracked?: boolean
  readonly idKeys?: Path | undefined
  readonly cells?: boolean | undefined
}

const DEFAULT_ID_KEYS = ['id', '_id', 'uuid']

export function createMask(paths: readonly MaskPath[], inherited: Inherited = {}): Mask {
  const here = paths.filter(({ path }) => !path.length)
  const endsHere = (kind: MaskPath['kind']) => here.some((each) => each.kind === kind)
  const holds = (kind: MaskPath['kind']) => paths.some((each) => each.kind === kind)
  const hidden = hidesItself(paths)
  const tracked = !hidden && (inherited.tracked || endsHere('track'))
  const { idKeys = DEFAULT_ID_KEYS, cells } = inherited
  const traits: Traits = Object.assign({ cells }, ...here.map((each) => each.traits))
  const deeper = hidden ? [] : paths.filter(({ path }) => path.length)
  const child = (key: string) =>
    createMask(pathsUnder(key, deeper), { tracked, idKeys, cells: traits.cells })
  return {
    tracked,
    leads: firstKeys(deeper.filter(({ kind }) => kind === 'track')),
    text: endsHere('text'),
    restore: endsHere('restore'),
    traits,
    idKeys: idKeys.filter((key) => !hidesItself(pathsUnder(key, deeper))),
    hides: holds('ignore') || holds('restore'),
    holdsText: holds('text'),
    holdsRestore: holds('restore'),
    holdsCodec: paths.some((each) => each.traits?.codec),
    children: deeper.length ? new Map(firstKeys(deeper).map((k) => [k, child(k)])) : undefined,
    rest: paths.length ? child('*') : undefined,
    contentsOf: createContentsLister(),
    copiesOf: createListCopier(),
  }
}

function hidesItself(paths: readonly MaskPath[]): boolean {
  return paths.some(({ kind, path }) => !path.length && (kind === 'ignore' || kind === 'restore'))
}

function firstKeys(paths: readonly MaskPath[]): string[] {
  return [...new Set(paths.flatMap(({ path }) => path.slice(0, 1)))]
}

function pathsUnder(key: string, paths: readonly MaskPath[]): MaskPath[] {
  return paths
    .filter(({ path }) => path[0] === key || path[0] === '*')
    .map((each) => ({ ...each, path: each.path.slice(1) }))
}

export function maskAt(mask: Mask, key: unknown): Mask {
  return (isObject(key) ? undefined : mask.children?.get(String(key))) ?? mask.rest ?? mask
}

/** Whether the value, or anything in it, is tracked. */
export function isRecorded(mask: Mask): boolean {
  return mask.tracked || mask.leads.length > 0
}

/** The codec for a value, if it is an instance at a path that has one. It may also be `null`. */
export function codecFor(value: unknown, mask: Mask): Codec | undefined {
  const { codec } = mask.traits
  return codec && isObject(value) && !isPlain(value) && !Array.isArray(value) ? codec : undefined
}

export function plainForm(value: unknown, mask: Mask): unknown {
  const codec = codecFor(value, mask)
  return codec ? codec.toPlain(value) : value
}

export const PATH_KINDS = ['track', 'ignore', 'restore', 'text'] as const

/** The options of a scope that say what is compared, and how. */
interface MaskOptions extends Partial<
  Record<(typeof PATH_KINDS)[number], readonly string[] | undefined>
> {
  readonly idKey?: string | readonly string[]
  readonly schema?: Readonly<Record<string, { readonly traits: Traits }>>
  readonly each?: string
}

/** Without `track`, everything is tracked. */
export function maskOf(scope: MaskOptions): Mask {
  const { track, each, idKey, schema = {} } = scope
  const listed = PATH_KINDS.flatMap((kind) =>
    (scope[kind] ?? []).map((path): MaskPath => ({ kind, path: parsePath(path) })),
  )
  const declared = Object.entries(schema).map(([path, { traits }]): MaskPath => ({
    kind: 'schema',
    path: parsePath(path),
    traits,
  }))
  const idKeys = typeof idKey === 'string' ? [idKey] : idKey
  if (!tracksEverything(track)) {
    return createMask([...listed, ...declared], { tracked: !track, idKeys })
  }
  // Selectors, effects and exports read a root state, in which the history is no slice to track.
  const history: MaskPath[] = each ? [] : [{ kind: 'ignore', path: ['undoHistory'] }]
  const others = listed.filter(({ kind }) => kind !== 'track')
  return createMask([...others, ...history, ...declared], { tracked: true, idKeys })
}
