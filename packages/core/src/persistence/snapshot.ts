import { ABSENT, createMask, diff, getIn, type Mask } from '../changes'
import { historyOf, stateOf } from '../store/history'
import { allScopes, type Scope } from '../store/scope'
import { savedPosition } from '../timeline'
import { detachScope } from './detachScope'
import { project } from './graft'
import { toPlainValue } from './instances'
import { writeApp, writeHistory, writeScope } from './writeHistory'

/** A piece of the stored text, which is made only when it is needed, and only once. */
interface Part {
  readonly state: unknown
  /** All else that the text depends on, compared by identity. */
  readonly inputs: readonly unknown[]
  json(): string
}

/** What a root state would be stored as. Taking one serialises nothing. */
export interface Snapshot {
  readonly app: Part
  readonly scopes: ReadonlyMap<string, Part>
}

export const EVERYTHING: Mask = /* @__PURE__ */ createMask([], { tracked: true })

/** Parts that have not changed since the `last` snapshot are shared with it. */
export function takeSnapshot(
  root: object,
  include: Mask,
  version: number,
  last?: Snapshot,
): Snapshot {
  const parts = allScopes(historyOf(root).config, root).map(
    (scope) => [scope.id, reuse(last?.scopes.get(scope.id), scopePart(root, scope))] as const,
  )
  return { app: reuse(last?.app, appPart(root, include, version)), scopes: new Map(parts) }
}

export function isSame(a: Snapshot, b: Snapshot): boolean {
  const [first, second] = [[...a.scopes.values()], [...b.scopes.values()]]
  const sameScopes = first.length === second.length && first.every((part, i) => part === second[i])
  return a.app === b.app && sameScopes
}

export function textOf({ app, scopes }: Snapshot): string {
  const parts = [...scopes.values()].map((part) => part.json())
  return writeHistory(parts, app.json())
}

export function includedIn(root: unknown, include: Mask): unknown {
  const included = project(root, include)
  return included === ABSENT ? {} : included
}

function scopePart(root: object, scope: Scope): Part {
  const { timeline } = stateOf(historyOf(root), scope)
  const { mask } = scope.definition
  return partOf(
    project(toPlainValue(getIn(root, scope.path), mask), mask),
    [timeline.past, timeline.future, savedPosition(timeline)],
    () => writeScope(detachScope(root, scope)),
  )
}

function appPart(root: object, include: Mask, version: number): Part {
  const { config, active } = historyOf(root)
  const state = includedIn(root, include)
  const parents = config.definitions.flatMap(({ each }) => (each ? [each] : []))
  return partOf(state, [active], () => writeApp({ version, active, parents, state }))
}

function partOf(state: unknown, inputs: unknown[], write: (() => string) | string): Part {
  // Once written, a part lets go of the root state that its function holds.
  return { state, inputs, json: () => (typeof write === 'string' ? write : (write = write())) }
}

function reuse(old: Part | undefined, part: Part): Part {
  const same = old?.inputs.every((input, i) => input === part.inputs[i])
  return old && same && !diff(old.state, part.state, EVERYTHING) ? old : part
}
