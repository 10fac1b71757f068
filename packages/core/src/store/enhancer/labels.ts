import type { UnknownAction } from '@reduxjs/toolkit'
import type { CommandInfo } from '../../timeline'
import type { CommandRule } from '../options/command'
import type { Reduction } from '../state/reduction'

export function describeCommand(
  { runtime, meta }: Reduction,
  rule: CommandRule,
  action: UnknownAction,
  stateBefore: unknown,
): CommandInfo {
  const { type } = action
  const given = meta.label ?? rule.label
  const label = typeof given === 'function' ? given(action, stateBefore) : given
  if (label !== undefined) return { type, label }
  const known = runtime.defaultCommands.get(type)
  if (known) return known
  const command = { type, label: defaultLabel(type) }
  runtime.defaultCommands.set(type, command)
  return command
}

/** `todos/itemAdded` gives `Item added`, and `todos/fetchAll/fulfilled` gives `Fetch all`. */
function defaultLabel(type: string): string {
  const name = type.replace(/\/(fulfilled|pending|rejected)$/, '').replace(/.*\/(?=.)/, '')
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}\p{P}\s]+/gu)?.join(' ') ?? name
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase()
}
