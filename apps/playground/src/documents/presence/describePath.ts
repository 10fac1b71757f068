import type { PathContext } from '@backstitch/react/inspector'
import { lruMemoize } from '@reduxjs/toolkit'
import { selectDocument } from '../documentAddress'
import { kindOf } from '../kinds'
import { describeConflicts } from './describeConflicts'

/** The inspector asks about an event's conflicts one by one. */
const sentencesOf = lruMemoize(describeConflicts)

const spaced = (keys: string[]) => keys.join(' ').replace(/[A-Z]/g, ' $&').toLowerCase()

/** Words a conflict, or a change at `documents.<kind>.<id>.…` as in “Mainsail: x”. */
export function describePath(path: string, context: PathContext): string | undefined {
  const { state, change, conflict, event } = context
  if (!change) return event && conflict && sentencesOf(event).get(conflict)
  const [, kind = '', id = '', part, ...keys] = path.split('.')
  const { item, field } = change
  const content = selectDocument(state, { kind, id })?.content
  const name = item ? kindOf({ kind }).colleague.items?.namesOf([item], content)[0] : undefined
  if (name) return field ? `${name}: ${spaced(field.split('.').slice(-1))}` : name
  const whole = part === 'pageSetup' ? 'Page setup' : kindOf({ kind }).name
  return keys.length > 0 ? `${whole}: ${spaced(keys)}` : whole
}
