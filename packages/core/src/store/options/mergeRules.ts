import { createNextState, type Draft } from '@reduxjs/toolkit'
import { createMask, type Mask, type MaskPath } from '../../changes'
import type { MergeRules } from '../../merge'
import { PATH_KINDS, type ScopeOptions } from './options'
import { parsePath, tracksEverything } from './paths'

export function mergeRulesOf(scope: ScopeOptions): MergeRules {
  const { schema = {}, onConflict = 'skip', repair } = scope
  const carets = Object.entries(schema).flatMap(([path, { caret }]) =>
    caret ? [caret.create(parsePath(path), parsePath(caret.textPath))] : [],
  )
  return {
    mask: maskOf(scope),
    onConflict,
    carets,
    repair: repair && ((value) => run(repair, value)),
  }
}

/** Without `track`, everything is tracked. */
export function maskOf(scope: ScopeOptions): Mask {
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

/** Immer would take whatever a recipe returns for the new state, so it never sees the `false`. */
function run(repair: (draft: never) => unknown, value: unknown): { value: unknown } | undefined {
  let refused = false
  const repaired = createNextState(value, (draft: Draft<unknown>) => {
    refused = repair(draft as never) === false
  })
  return refused ? undefined : { value: repaired }
}
