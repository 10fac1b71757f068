// Linking the entries of one action or transaction, and keeping the links true afterwards.
import { groupBy, historyOf, isCommand, lastOf, nextId, partsOf, performOn, slice } from '../base'
import type { EntryInfo, History, Reduction, Scope } from '../base'
import { isOwnedBy, journalOf } from '../transactions/journal'
import { depthOf, infoAt, keysOfLinks, linksOf } from './links'
import type { AddLinks, Link, Relink } from './links'

/** An entry that an action or a transaction has made or joined. */
export interface Made {
  readonly scope: Scope
  readonly entryId: number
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
  // Ids start again in each visit, so the time tells this link from the stored ones.
  const key = `${reduction.meta.time ?? 0}.${nextId(reduction)}`
  const scopes = parts.map(({ scope }) => scope.id)
  for (const part of parts) addLinksTo(reduction, part, [{ key, scopes, scope: part.scope.id }])
}

/** Listeners are yet to hear of the entry, and are to see it with its links. */
export function addLinksTo(reduction: Reduction, made: Made, links: readonly Link[]): void {
  const { scope, entryId } = made
  const { entry } = performOn<AddLinks>(reduction, scope, { kind: 'addLinks', entryId, links })
  reduction.performed?.forEach((each, index, all) => {
    if (!entry || each.outcome.entry?.id !== entryId) return
    all[index] = { ...each, outcome: { ...each.outcome, entry } }
  })
}

/** The ids of the entries that a transaction's commands have made in each scope. */
export function madeByTransaction({ runtime, state, app }: Reduction, id: number): Made[] {
  return (runtime.scopesInUse?.(state) ?? []).flatMap((scopeId) => {
    const journal = journalOf(historyOf(state, { id: scopeId }))
    const scope = journal && runtime.findScope(app, scopeId)
    if (!scope) return []
    const own = slice(journal.operations).filter((each) => isOwnedBy(each, id))
    const commands = own.filter(isCommand).filter(({ isFollowUp }) => !isFollowUp)
    return [...new Set(commands.map(({ run }) => run.id))].map((entryId) => ({ scope, entryId }))
  })
}

/** One that came to nothing or was undone is no part. One that the limit has dropped is a lost part. */
export function stillMade({ state }: Reduction, { scope, entryId }: Made): Made[] {
  const history = historyOf(state, scope)
  const holder = findApplied(history, entryId)
  if (holder) return [{ scope, entryId: holder.id }]
  return history.past.entries.size >= history.limit ? [{ scope, entryId }] : []
}

/** The entry with this id, or the one that it was squashed into. */
function findApplied({ past }: History, entryId: number): EntryInfo | undefined {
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
