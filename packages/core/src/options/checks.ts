// Checks of single arguments. Each message names the cause and the cure.
import { fail } from '../support/fail'
import { get, parsePath, type Plain } from '../support/values'

const RULES = [
  'label',
  'merge',
  'compress',
  'record',
  'caret',
  'dirty',
  'reset',
  'effect',
  'delay',
  'batch',
  'external',
  'meta',
  'replacesId',
]

export function checkLimit(limit: unknown): void {
  if (limit === Infinity || (Number.isInteger(limit) && (limit as number) >= 0)) return
  fail(`the limit is ${String(limit)}. Give a whole number from 0 up, or Infinity.`)
}

export function checkSide(only: unknown): void {
  if (only === undefined || only === 'past' || only === 'future') return
  fail(`\`only\` is "${String(only)}". Give 'past' or 'future', or leave it out.`)
}

export function checkPath(kind: string, path: unknown): void {
  const keys = typeof path === 'string' ? parsePath(path) : ['']
  if (keys.some((key) => !key || /[[\]?]/.test(key) || (key !== '*' && key.includes('*')))) {
    fail(
      `"${String(path)}" in \`${kind}\` is malformed. Write keys with dots between: "doc.rows.0".`,
    )
  }
  if (keys.includes('*') && (kind === 'each' || (kind === 'track' && path !== '*'))) {
    fail(`"${path}" in \`${kind}\` has a "*". Name the parent, or use \`each\` for its children.`)
  }
}

/** An option that is `undefined` counts as absent. */
export function namesGiven(options: object): string[] {
  return Object.keys(options).filter((name) => (options as Plain)[name] !== undefined)
}

export function checkNames(given: object, known: readonly string[], what: string): void {
  const unknown = namesGiven(given).find((name) => !known.includes(name))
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
  checkRecord(rule)
  checkHasEffect(rule)
  checkDelay(rule)
  checkCaret(rule)
  const reset = get(rule, 'reset')
  if (typeof reset === 'string' && reset !== 'all') {
    fail(`\`reset\` is "${reset}". Give true, 'all', or a function that names the scope.`)
  }
}

export function checkRecord({ record }: { record?: unknown }): void {
  if ([undefined, null, true, false, 'append', 'refresh'].includes(record as string)) return
  fail(`\`record\` is ${JSON.stringify(record)}. Give true, false, 'append' or 'refresh'.`)
}

function checkHasEffect(rule: object): void {
  const { effect, external, batch } = rule as Record<string, unknown>
  const name = (external && 'external') || (batch && 'batch')
  if (name && !effect) fail(`the rule has \`${name}\`, but nothing to call. Give it an \`effect\`.`)
}

function checkCaret({ caret }: { caret?: unknown }): void {
  if (caret === undefined || typeof caret === 'function') return
  fail(`\`caret\` is ${String(caret)}. Give a function, as in (action) => action.payload.caret.`)
}

function checkDelay({ delay, effect }: { delay?: unknown; effect?: unknown }): void {
  if (delay === undefined) return
  if (!effect) fail('`delay` holds back an effect, but the rule has none. Give it an `effect`.')
  // A timer takes no longer wait than this.
  if (typeof delay === 'number' && delay >= 0 && delay < 2 ** 31) return
  fail(`\`delay\` is ${String(delay)}. Give a number of milliseconds, as in delay: 5000.`)
}
