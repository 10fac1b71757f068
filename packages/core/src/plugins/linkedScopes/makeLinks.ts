// Linking the entries of one action or transaction, and keeping the links true afterwards.
import { groupBy, historyOf, lastOf, partsOf, performOn, setFields } from '../base'
import type { EntryInfo, History, HistoryState, Reduction, Scope } from '../base'
import { allLinksIn, depthOf, infoAt, keysOfLinks, linksOf } from './links'
import type { EntryLinks, Link, Relink } from './links'

/** An entry that an action or a transaction has made or joined. */
export interface Made {
  readonly scope: Scope
  readonly entryId: number
  /** The entry has come to nothing, by taking out an item that a link had brought in, or the reverse. */
  readonly isLost?: boolean
}

/**
 * A link has one part in each scope. A transaction that the user's edits have split has more entries
 * than that, and so gets several links, which share entries.
 */
export function linkEntries(reduction: Reduction, made: readonly Made[]): void {
  const byScope = [...groupBy(made, ({ scope }) => scope.id).values()]
  if (byScope.length < 2) return
  for (let index = 0; byScope.some((entries) => index < entries.length); index++) {
    const parts = byScope.map((entries) => entries[index] ?? (lastOf(entries) as Made))
    if (!areLinked(reduction, parts)) linkParts(reduction, parts)
  }
}

/** So it is for each action but the first of a drag that changes two scopes. */
function areLinked({ state }: Reduction, parts: readonly Made[]): boolean {
  const [first = [], ...others] = parts.map(({ scope, entryId }) => {
    const info = findApplied(historyOf(state, scope), entryId)
    return info ? linksOf(info).map(({ key }) => key) : []
  })
  return first.some((key) => others.every((keys) => keys.includes(key)))
}

function linkParts(reduction: Reduction, parts: readonly Made[]): void {
  const key = newKey(reduction)
  const scopes = parts.map(({ scope }) => scope.id)
  for (const part of parts) addLinksTo(reduction, part, [{ key, scopes, scope: part.scope.id }])
}

interface CountingState extends HistoryState {
  readonly lastLink?: number
}

/** The count starts again in each visit, so the time tells a link from those of documents that are closed. */
function newKey(reduction: Reduction): string {
  const { lastLink = 0 }: CountingState = reduction.state
  setFields<CountingState>(reduction, { lastLink: lastLink + 1 })
  return `${reduction.meta.time ?? 0}.${lastLink + 1}`
}

/** The time is no help where the clock stands still, as in a test. */
export function countPastLoaded(reduction: Reduction, before: HistoryState): void {
  const loaded = changedSince(reduction, before).flatMap(([, history]) => allLinksIn(history))
  if (!loaded.length) return
  const { lastLink = 0 }: CountingState = reduction.state
  const counts = loaded.map(({ key }) => parseInt(key.split('.').pop() ?? '') || 0)
  setFields<CountingState>(reduction, {
    lastLink: counts.reduce((a, b) => Math.max(a, b), lastLink),
  })
}

/** Each history that is not what it was, as it was and as it is. */
export function changedSince(
  { runtime, state }: Reduction,
  before: HistoryState,
): [History, History][] {
  return (runtime.scopesInUse?.(state) ?? [])
    .map((id): [History, History] => [historyOf(before, { id }), historyOf(state, { id })])
    .filter(([old, now]) => old !== now)
}

/** Listeners are yet to hear of the entry, and are to see it with its links. */
export function addLinksTo(reduction: Reduction, made: Made, links: readonly Link[]): void {
  const { scope, entryId } = made
  const { entry } = performOn<EntryLinks>(reduction, scope, { kind: 'addLinks', entryId, links })
  reduction.performed?.forEach((each, index, all) => {
    if (!entry || each.outcome.entry?.id !== entryId) return
    all[index] = { ...each, outcome: { ...each.outcome, entry } }
  })
}

/** The entry with this id, or the one that it was squashed into. */
export function findApplied({ past }: History, entryId: number): EntryInfo | undefined {
  const holdsIt = (info: EntryInfo) => partsOf(info).some(({ id }) => id === entryId)
  return infoAt(past, depthOf(past, holdsIt))
}

/** Tells every part of some links that a scope has another id, or with none that it has left them. */
export function relinkScope(
  reduction: Reduction,
  links: readonly Link[],
  from: string,
  to?: string,
): void {
  const keys = keysOfLinks(links)
  for (const id of new Set(links.flatMap(({ scopes }) => scopes))) {
    const scope = reduction.runtime.findScope(reduction.app, id === from ? (to ?? id) : id)
    if (scope) performOn<Relink>(reduction, scope, { kind: 'relink', keys, from, to })
  }
}
