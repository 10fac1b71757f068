// A development check. It calls no predicate, so it misses some hidden rules, and never errs.
import { warn } from '../support/fail'
import { matchersOf, typeNamedBy, type Command } from './command'
import { scopeOptions, type UndoHistoryOptions } from './options'

interface Listed {
  readonly command: Command
  /** Where the options have it. */
  readonly place: string
  /** The types that it names, and its predicates. */
  readonly matchers: readonly unknown[]
}

export function warnOfHiddenRules(options: UndoHistoryOptions): void {
  const shared = listed('commands', options.commands)
  // Each scope tries its own rules, and then the shared ones.
  const orders = scopeOptions(options).map(([name, { commands }]) =>
    listed(`scopes.${name}.commands`, commands).concat(shared),
  )
  for (const rule of new Set(orders.flat())) {
    const hiders = orders
      .filter((order) => order.includes(rule))
      .flatMap((order) => rule.matchers.map((matcher) => firstWith(matcher, order)))
    // A rule that is listed twice is still used.
    const isUsed = hiders.some(({ command }) => command === rule.command)
    if (hiders.length && !isUsed) warn(messageFor(rule, hiders))
  }
}

function listed(path: string, commands: readonly Command[] = []): Listed[] {
  return commands.map((command, index) => ({
    command,
    place: `${path}[${index}]`,
    matchers: matchersOf(command).map((each) => typeNamedBy(each) ?? each),
  }))
}

function firstWith(matcher: unknown, order: readonly Listed[]): Listed {
  return order.find(({ matchers }) => matchers.includes(matcher)) as Listed
}

function messageFor({ place, matchers }: Listed, hiders: readonly Listed[]): string {
  const all = (names: string[]) => [...new Set(names)].join(' and ')
  const actions = all(matchers.map((m) => (typeof m === 'string' ? `"${m}"` : 'a predicate')))
  const earlier = all(hiders.map((hider) => hider.place))
  return (
    `the rule at ${place}, for ${actions}, is never used: ${earlier} will match first, and an ` +
    'action gets only one rule. Join them in one command(), or remove one.'
  )
}
