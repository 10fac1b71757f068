/* The edit of a field is `{ ids, [field]: text }`. A macro adds `was`, the text that it replaced. */
import { isPlainObject, type UnknownAction } from '@reduxjs/toolkit'

type Fields = Record<string, unknown>

function fieldEditIn({ payload }: UnknownAction) {
  if (!isPlainObject(payload)) return undefined
  const { ids, was, ...rest } = payload as { ids?: string[]; was?: string }
  const [field, text] = Object.entries(rest)[0] ?? []
  return ids && field && typeof text === 'string' ? { ids, was, field, text } : undefined
}

export const isFieldEdit = (action: UnknownAction): boolean => fieldEditIn(action) !== undefined

function findItem(value: unknown, id: unknown): Fields | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if ((value as Fields).id === id) return value as Fields
  for (const part of Object.values(value)) {
    const item = findItem(part, id)
    if (item) return item
  }
  return undefined
}

const withWas = (action: UnknownAction, was: string) => ({
  ...action,
  payload: { was, ...(action.payload as Fields) },
})

/** `content` is the document's as it was before the action. */
export function withOldText(action: UnknownAction, content: unknown): UnknownAction {
  const edit = fieldEditIn(action)
  const was = edit && findItem(content, edit.ids[0])?.[edit.field]
  return typeof was === 'string' ? withWas(action, was) : action
}

/** Makes one edit of all the keys that were typed into a field, however long the pauses. */
export function joinFieldEdits(actions: UnknownAction[]): UnknownAction[] {
  const joined: UnknownAction[] = []
  for (const action of actions) {
    const last = joined.at(-1)
    const [run, next] = [last?.type === action.type && fieldEditIn(last), fieldEditIn(action)]
    if (run && next?.was === run.text && next.ids.join() === run.ids.join()) {
      // A field that was emptied, or typed over, keeps nothing, even if its old words come again.
      const isCleared = [...run.text].length <= 1 && run.text !== run.was
      const payload = { ...(action.payload as Fields), was: isCleared ? '' : (run.was ?? '') }
      joined.splice(-1, 1, { ...action, payload })
    } else joined.push(action)
  }
  return joined
}
