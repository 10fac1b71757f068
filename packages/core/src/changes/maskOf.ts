import { parsePath, tracksEverything } from '../support/values'
import { createMask, type Mask, type MaskPath, type Traits } from './mask'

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
