import { redo, subscribeToHistory, toggleUndo, undo, undoEntry } from '@backstitch/core'
import type { HistoryEvent, HistoryStore } from '@backstitch/core'
import { hasFocus, type Field } from './caret'

export type FieldRef = { readonly current: Field | null }

/** An undo or redo that no field has shown yet. */
interface FreshUndo {
  readonly movesFocus: boolean
  readonly focused: Field | undefined
  readonly focusedText: string | undefined
}

/** The fields of a store share one, so that an undo which changes several goes to one of them. */
interface Watcher {
  readonly fields: Set<FieldRef>
  readonly stop: () => void
  fresh?: FreshUndo | undefined
}

const watchers = /* @__PURE__ */ new WeakMap<HistoryStore, Watcher>()

/** Returns the function that stops watching for this field. */
export function watchUndos(store: HistoryStore, field: FieldRef): () => void {
  const watcher = watchers.get(store) ?? startWatcher(store)
  watcher.fields.add(field)
  return () => {
    watcher.fields.delete(field)
    if (watcher.fields.size) return
    watcher.stop()
    watchers.delete(store)
  }
}

/** For a field whose text has changed. The focused field comes first, and then the first to ask. */
export function claimUndo(store: HistoryStore, field: Field): FreshUndo | undefined {
  const watcher = watchers.get(store)
  const fresh = watcher?.fresh
  if (!fresh || (fresh.focused !== field && fresh.focused?.value !== fresh.focusedText)) return
  watcher.fresh = undefined
  return fresh
}

function startWatcher(store: HistoryStore): Watcher {
  let timer: ReturnType<typeof setTimeout> | undefined
  const stop = subscribeToHistory(store, (event) => {
    watcher.fresh = isOneStep(event) ? describeUndo(watcher.fields) : undefined
    // By then React has rendered it, and a later change is someone else's.
    clearTimeout(timer)
    if (watcher.fresh) timer = setTimeout(() => (watcher.fresh = undefined))
  })
  const watcher: Watcher = { fields: new Set(), stop }
  watchers.set(store, watcher)
  return watcher
}

/** A jump is not: whoever moves through a list of entries wants to stay in that list. */
function isOneStep({ action }: HistoryEvent): boolean {
  return [undo, redo, toggleUndo, undoEntry].some(({ match }) => match(action))
}

function describeUndo(refs: ReadonlySet<FieldRef>): FreshUndo {
  const fields = [...refs].flatMap(({ current }) => current ?? [])
  const focused = fields.find(hasFocus)
  const input = fields[0]?.ownerDocument.defaultView?.event
  return { movesFocus: !pressesButtonByKey(input), focused, focusedText: focused?.value }
}

/** If the focus left an Undo button then, the next Enter would type into the field, and end redo. */
function pressesButtonByKey(event: Event | undefined): boolean {
  if (event?.type === 'click') return event.isTrusted && (event as MouseEvent).detail === 0
  return ['Enter', ' '].includes((event as KeyboardEvent | undefined)?.key ?? '')
}
