// Development checks of the options. Each message names the cause and the cure.
import { maskAt, maskOf, PATH_KINDS, type Mask } from '../changes'
import { hasRepeats } from '../support/collections'
import { fail } from '../support/fail'
import { isPlain, parsePath, tracksEverything, type Path } from '../support/values'
import { checkConflictOptions } from './checkConflictOptions'
import { warnOfHiddenRules } from './checkHiddenRules'
import { checkLimit, checkNames, checkPath, namesGiven } from './checks'
import { scopeOptions, type ScopeOptions, type UndoHistoryOptions } from './options'

const BESIDE_PATHS = ['idKey', 'schema', 'repair', 'onConflict', 'limit', 'maxBytes', 'synced']
/** At the top level they are also the defaults of the named scopes, and so need no `track`. */
const DEFAULTS = ['limit', 'maxBytes']

export function checkOptions(options: UndoHistoryOptions): void {
  const ofScope = [...PATH_KINDS, ...BESIDE_PATHS]
  if (!options || !scopeOptions(options).length) {
    const forExternal = options && hasExternal(options) ? ' For `external` rules, [] will do.' : ''
    fail(
      `there is nothing to track. Pass \`track\` or \`scopes\`, as in { track: ['drawing'] }.${forExternal}`,
    )
  }
  checkNames(options, [...ofScope, 'commands', 'scopes', 'plugins'], 'the enhancer')
  const stray =
    !options.track &&
    namesGiven(options).find(
      (name) => ofScope.includes(name) && !DEFAULTS.includes(name) && name !== 'track',
    )
  if (stray) fail(`\`${stray}\` belongs to \`track\`. Move it into the scope that it is for.`)
  checkCommands(options)
  checkPlugins(options)
  for (const [name, scope] of Object.entries(options.scopes ?? {})) {
    checkNames(scope, [...ofScope, 'commands', 'each'], `the scope "${name}"`)
    if (name.includes('/') || (name === 'main' && options.track)) {
      fail(`a scope cannot be named "${name}". Choose a name with no "/" that is not in use.`)
    }
  }
  if (options.limit !== undefined) checkLimit(options.limit)
  checkMaxBytes(options)
  for (const [name, scope] of scopeOptions(options)) checkScope(name, scope, options)
  checkOverlap(scopeOptions(options))
  warnOfHiddenRules(options)
}

function checkScope(name: string, scope: ScopeOptions, shared: UndoHistoryOptions): void {
  if (scope.limit !== undefined) checkLimit(scope.limit)
  checkMaxBytes(scope)
  if (scope.track ? !scope.track.length && !hasExternal(scope, shared) : scope.each === undefined) {
    fail(`the scope "${name}" tracks nothing. Give it a path in \`track\`, or \`each\`.`)
  }
  if (scope.each !== undefined) checkPath('each', scope.each)
  for (const kind of PATH_KINDS) {
    const paths = scope[kind] ?? []
    if (!Array.isArray(paths)) fail(`\`${kind}\` is no array. Write ${kind}: ['${paths}'].`)
    for (const path of paths) checkPath(kind, path)
  }
  checkCommands(scope)
  checkConflictOptions(scope)
}

function checkMaxBytes({ maxBytes }: ScopeOptions): void {
  if (maxBytes === undefined || (typeof maxBytes === 'number' && maxBytes >= 0)) return
  const given = typeof maxBytes === 'string' ? `the string "${maxBytes}"` : String(maxBytes)
  fail(`\`maxBytes\` is ${given}. Give a number from 0 up, as in 50_000_000, or Infinity.`)
}

function hasExternal(...holders: ScopeOptions[]): boolean {
  return holders.some(({ commands }) => commands?.some((each) => each?.rule?.external))
}

function checkCommands({ commands }: ScopeOptions): void {
  if (commands?.some((each) => typeof each?.matches !== 'function')) {
    fail('`commands` holds something else. Make each with command(matcher, rule).')
  }
}

function checkPlugins({ plugins = [] }: UndoHistoryOptions): void {
  if (!Array.isArray(plugins) || plugins.some((each) => !isPlain(each) || !each.name)) {
    fail('`plugins` holds something else. Call each one, as in plugins: [checkpoints()].')
  }
  if (hasRepeats(plugins.map(({ name }) => name))) {
    fail('`plugins` holds one plugin twice. Keep one of the two.')
  }
}

function checkOverlap(scopes: readonly [string, ScopeOptions][]): void {
  for (const [outerName, outer] of scopes) {
    for (const [innerName, inner] of scopes) {
      const path = outer !== inner && trackedPaths(inner).find((each) => tracksPath(outer, each))
      if (!path) continue
      fail(
        `the scopes "${outerName}" and "${innerName}" overlap at "${path.join('.')}". Track it ` +
          `in one of them only, or add it to \`ignore\` in "${outerName}".`,
      )
    }
  }
}

function trackedPaths({ each, track }: ScopeOptions): Path[] {
  const prefix = each ? [...parsePath(each), '*'] : []
  const paths = track && !tracksEverything(track) ? track.map(parsePath) : [[]]
  return paths.map((path) => [...prefix, ...path])
}

function tracksPath(scope: ScopeOptions, path: Path): boolean {
  const each = scope.each ? parsePath(scope.each) : undefined
  if (each && (path.length <= each.length || each.some((key, i) => key !== path[i]))) return false
  return path.slice(each ? each.length + 1 : 0).reduce<Mask>(maskAt, maskOf(scope)).tracked
}
