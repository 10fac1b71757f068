// Which rule an action gets: its scope's own, else a shared one, else the built-in one for its type.
import type { UnknownAction } from '@reduxjs/toolkit'
import type { Command, CommandRule } from './command'
import type { Config, ScopeDefinition } from './config'

const RECORDED: CommandRule = {}
export const UNRECORDED: CommandRule = { record: false }

/** Unlike an app's `reset`, it spares what it leaves unchanged: it may have loaded another slice. */
export const REHYDRATED: CommandRule = { reset: true }

/** The actions by which other libraries load state. */
const LOADS: ReadonlyMap<string, CommandRule> = /* @__PURE__ */ new Map([
  ['persist/REHYDRATE', REHYDRATED], // redux-persist
  ['@@REMEMBER_REHYDRATED', REHYDRATED], // redux-remember
  ['&_RECEIVE_INIT_STATE', REHYDRATED], // redux-state-sync
  // next-redux-wrapper sends it on every navigation, which must not cost the user their history.
  ['__NEXT_REDUX_WRAPPER_HYDRATE__', UNRECORDED],
])

/** Actions of the history, Redux, the DevTools and redux-persist, which no app's rule is asked about. */
const NEVER_COMMANDS = /^(undoHistory\/|@@redux\/|@@INIT|persist\/PERSIST)/

export function isLoad({ type }: UnknownAction): boolean {
  return LOADS.has(type)
}

export function ruleFor(
  config: Config,
  definition: ScopeDefinition,
  action: UnknownAction,
  stateBefore: unknown,
): CommandRule {
  return ownRule(definition, action, stateBefore) ?? sharedRule(config, action, stateBefore)
}

export function ownRule(
  { commands }: ScopeDefinition,
  action: UnknownAction,
  stateBefore: unknown,
): CommandRule | undefined {
  if (!commands.length || NEVER_COMMANDS.test(action.type)) return
  return firstMatch(commands, action, stateBefore)
}

export function sharedRule(
  { commands }: Config,
  action: UnknownAction,
  stateBefore: unknown,
): CommandRule {
  if (NEVER_COMMANDS.test(action.type)) return UNRECORDED
  return firstMatch(commands, action, stateBefore) ?? LOADS.get(action.type) ?? RECORDED
}

/** For a stored command, whose state before is not known: a predicate that reads it may match. */
export function mayHaveEffect(
  config: Config,
  definition: ScopeDefinition,
  action: UnknownAction,
): boolean {
  const commands = [...definition.commands, ...config.commands]
  if (commands.some(({ readsState, rule }) => readsState && rule.effect)) return true
  const others = commands.filter(({ readsState }) => !readsState)
  return !!firstMatch(others, action, undefined)?.effect
}

function firstMatch(
  commands: readonly Command[],
  action: UnknownAction,
  stateBefore: unknown,
): CommandRule | undefined {
  for (const { matches, rule } of commands) if (matches(action, stateBefore)) return rule
}
