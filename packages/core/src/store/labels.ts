import type { UnknownAction } from '@reduxjs/toolkit'
import type { CommandInfo } from '../timeline'
import type { CommandRule } from './command'
import type { Draft } from './draft'

const defaultLabels = /* @__PURE__ */ new WeakSet<CommandInfo>()

/** `todos/itemAdded` gives `Item added`, and `todos/fetchAll/fulfilled` gives `Fetch all`. */
function defaultLabel(type: string): string {
  const words = type
    .replace(/\/(fulfilled|pending|rejected)$/, '')
    .replace(/.*\/(?=.)/, '')
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[-_.\s]+/gu, ' ')
    .trim()
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase()
}

/** Commands with the same type and label are one object, however many entries hold them. */
export function describe(
  { config, stamp }: Draft,
  rule: CommandRule,
  action: UnknownAction,
  stateBefore: unknown,
): CommandInfo {
  const { type } = action
  const given = stamp.label ?? rule.label
  const label = typeof given === 'function' ? given(action, stateBefore) : given
  const known = config.described.get(type)
  if (known && (label === undefined ? defaultLabels.has(known) : label === known.label))
    return known
  const described = { type, label: label ?? defaultLabel(type) }
  if (label === undefined) defaultLabels.add(described)
  config.described.set(type, described)
  return described
}
