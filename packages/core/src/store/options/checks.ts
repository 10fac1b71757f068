// Checks of single arguments. Each message names the cause and the cure.
import { get } from '../../changes'
import { fail } from '../fail'

const RULES = ['label', 'merge', 'compress', 'record', 'dirty', 'reset', 'effect']

export function checkLimit(limit: unknown): void {
  if (limit === Infinity || (Number.isInteger(limit) && (limit as number) >= 0)) return
  fail(`the limit is ${String(limit)}. Give a whole number from 0 up, or Infinity.`)
}

export function checkNames(given: object, known: readonly string[], what: string): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name))
  if (unknown) fail(`${what} has no option "${unknown}". Use one of: ${known.join(', ')}.`)
}

export function checkCommand(matcher: unknown, rule: object): void {
  for (const each of [matcher].flat(Infinity) as { typePrefix?: string; match?: unknown }[]) {
    if (each?.typePrefix) {
      fail(`"${each.typePrefix}" is an async thunk. Give command() its .fulfilled instead.`)
    }
    if (typeof each !== 'function' && !each?.match && typeof get(each, 'type') !== 'string') {
      fail(
        `command() was given ${String(each)} to match. Give an action creator, a type or a ` +
          'predicate. If it is undefined, look for a circular import.',
      )
    }
  }
  checkNames(rule, RULES, 'a command')
  const reset = get(rule, 'reset')
  if (typeof reset === 'string' && reset !== 'all') {
    fail(`\`reset\` is "${reset}". Give true, 'all', or a function that names the scope.`)
  }
}
