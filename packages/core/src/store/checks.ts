// Development checks. Each message names the cause and the cure.
import type { Reducer } from '@reduxjs/toolkit'
import { ABSENT, get, getIn, isPlain, maskAt, type Mask, type Path } from '../changes'
import { createConfig, type Config, type Definition } from './config'
import { parsePath, PATH_KINDS, scopeOptions } from './options'
import type { ScopeOptions, UndoHistoryOptions } from './options'

const SCOPE_OPTIONS = /* @__PURE__ */ (() => [...PATH_KINDS, 'limit', 'synced'])()
const RULES = ['label', 'merge', 'compress', 'record', 'dirty', 'reset', 'effect']

export function fail(message: string): never {
  throw new Error(`undoHistory: ${message}`)
}

export function checkLimit(limit: unknown): void {
  if (limit === Infinity || (Number.isInteger(limit) && (limit as number) >= 0)) return
  fail(`the limit is ${String(limit)}. Give a whole number from 0 up, or Infinity.`)
}

function checkNames(given: object, known: readonly string[], what: string): void {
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
}

export function checkOptions(options: UndoHistoryOptions): void {
  if (!options || !scopeOptions(options).length) {
    fail("there is nothing to track. Pass `track` or `scopes`, as in { track: ['drawing'] }.")
  }
  checkNames(options, [...SCOPE_OPTIONS, 'commands', 'scopes'], 'the enhancer')
  const stray = !options.track && ['ignore', 'restore', 'text', 'synced'].find((k) => k in options)
  if (stray) fail(`\`${stray}\` belongs to \`track\`. Move it into the scope that it is for.`)
  if (options.commands?.some((each) => typeof each?.matches !== 'function')) {
    fail('`commands` holds something else. Make each with command(matcher, rule).')
  }
  for (const [name, scope] of Object.entries(options.scopes ?? {})) {
    checkNames(scope, [...SCOPE_OPTIONS, 'each'], `the scope "${name}"`)
    if (name.includes('/') || (name === 'main' && options.track)) {
      fail(`a scope cannot be named "${name}". Choose a name with no "/" that is not in use.`)
    }
  }
  if (options.limit !== undefined) checkLimit(options.limit)
  for (const [name, scope] of scopeOptions(options)) checkScope(name, scope)
  checkOverlap(createConfig(options))
}

function checkScope(name: string, scope: ScopeOptions): void {
  if (scope.limit !== undefined) checkLimit(scope.limit)
  if (scope.track ? !scope.track.length : scope.each === undefined) {
    fail(`the scope "${name}" tracks nothing. Give it a path in \`track\`, or \`each\`.`)
  }
  if (scope.each !== undefined) checkPath('each', scope.each)
  for (const kind of PATH_KINDS) {
    const paths = scope[kind] ?? []
    if (!Array.isArray(paths)) fail(`\`${kind}\` is no array. Write ${kind}: ['${paths}'].`)
    for (const path of paths) checkPath(kind, path)
  }
}

function checkPath(kind: string, path: unknown): void {
  const keys = typeof path === 'string' ? parsePath(path) : ['']
  if (keys.some((key) => !key || /[[\]?]/.test(key) || (key !== '*' && key.includes('*')))) {
    fail(
      `"${String(path)}" in \`${kind}\` is malformed. Write keys with dots between: "doc.rows.0".`,
    )
  }
  if (keys.includes('*') && (kind === 'track' || kind === 'each')) {
    fail(`"${path}" in \`${kind}\` has a "*". Name the parent, or use \`each\` for its children.`)
  }
}

/** The reducer, with a check of the first state that it gives. */
export function checkingStart(reducer: Reducer, options: UndoHistoryOptions): Reducer {
  let checked = false
  return (state, action) => {
    const next: unknown = reducer(state, action)
    if (!checked) checkState(next, options)
    checked = true
    return next
  }
}

function checkState(state: unknown, options: UndoHistoryOptions): void {
  if (!isPlain(state)) {
    fail('the root state is no plain object. Put your reducer under a key, with combineReducers.')
  }
  if ('undoHistory' in state) {
    fail(
      'the state already has a slice named "undoHistory". Rename it; the enhancer needs the key.',
    )
  }
  for (const [, scope] of scopeOptions(options)) {
    const { each } = scope
    for (const path of each ? [each] : PATH_KINDS.flatMap((kind) => scope[kind] ?? [])) {
      const isLazy = scope.track?.some((t) => t.endsWith('?') && path.startsWith(t.slice(0, -1)))
      if (!path.endsWith('?') && (each || !isLazy)) checkPresent(state, path)
    }
    const children = each ? getIn(state, parsePath(each)) : ABSENT
    if (children !== ABSENT && !isPlain(children)) {
      fail(
        `"${each}" in \`each\` is no plain object. Keep the children by key, as in \`entities\`.`,
      )
    }
  }
}

function checkPresent(state: unknown, path: string): void {
  let value = state
  for (const key of parsePath(path)) {
    if (key === '*' || value === null || value === undefined) return
    if (get(value, key) === ABSENT) {
      fail(
        `"${path}" is not in the state: there is no "${key}" among ` +
          `${Object.keys(value).slice(0, 20).join(', ') || 'no keys'}. Correct the path, or write ` +
          `"${path}?" if it appears later.`,
      )
    }
    value = get(value, key)
  }
}

function checkOverlap({ definitions }: Config): void {
  for (const outer of definitions) {
    for (const inner of definitions) {
      const prefix = inner.each ? [...inner.each, '*'] : []
      const path = inner.tracks.map((t) => [...prefix, ...t]).find((t) => tracks(outer, t))
      if (outer === inner || !path) continue
      fail(
        `the scopes "${outer.name}" and "${inner.name}" overlap at "${path.join('.')}". Track it ` +
          `in one of them only, or add it to \`ignore\` in "${outer.name}".`,
      )
    }
  }
}

function tracks({ each, mask }: Definition, path: Path): boolean {
  if (each && (path.length <= each.length || each.some((key, i) => key !== path[i]))) return false
  return path.slice(each ? each.length + 1 : 0).reduce<Mask>(maskAt, mask).tracked
}

export function failWithoutRunner(type: string): never {
  fail(
    `"${type}" is due to run an effect, but nothing runs effects. ` +
      'Call runEffects(store) once, after making the store.',
  )
}
