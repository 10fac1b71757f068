import type { UnknownAction } from '@reduxjs/toolkit'
import type { CommandInfo } from '../timeline'
import type { CommandRule } from './command'
import type { Draft } from './draft'

/** `todos/itemAdded` gives `Item added`, and `todos/fetchAll/fulfilled` gives `Fetch all`. */
function defaultLabel(type: string): string {
  const name = type.replace(/\/(fulfilled|pending|rejected)$/, '').replace(/.*\/(?=.)/, '')
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}\p{P}\s]+/gu)?.join(' ') ?? name
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase()
}

export function describe(
  { config, stamp }: Draft,
  rule: CommandRule,
  action: UnknownAction,
  stateBefore: unknown,
): CommandInfo {
  const { type } = action
  const given = stamp.label ?? rule.label
  const label = typeof given === 'function' ? given(action, stateBefore) : given
  if (label !== undefined) return { type, label }
  if (!config.described.has(type)) config.described.set(type, { type, label: defaultLabel(type) })
  return config.described.get(type)!
}
