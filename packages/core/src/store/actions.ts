import type { UnknownAction } from '@reduxjs/toolkit'
import type { Draft } from './draft'
import type { ScopeOption } from './types'

/** A plain, serialisable action of the enhancer. */
export type HistoryAction<Name extends string = string, Payload = object> = {
  type: `undoHistory/${Name}`
  payload: Payload
}

/** An action creator with `.type` and `.match`, like those of Redux Toolkit. */
export interface HistoryActionCreator<Name extends string, Args extends unknown[], Payload> {
  (...args: Args): HistoryAction<Name, Payload>
  type: `undoHistory/${Name}`
  match(action: unknown): action is HistoryAction<Name, Payload>
}

export type Scoped<
  Name extends string,
  Args extends unknown[] = [],
  Payload = unknown,
> = HistoryActionCreator<Name, [...Args, options?: ScopeOption], Payload & ScopeOption>

export const PREFIX = 'undoHistory/'
export const AMEND: unique symbol = Symbol.for('backstitch.amend')

type Handler = (draft: Draft) => void

/**
 * Each creator enters its own handler here. A bundler drops the creators that an app never imports,
 * and with them the code of revert, transactions and the rest.
 */
const handlers = /* @__PURE__ */ new Map<string, Handler>()

/** Makes a creator. Its first argument, if it has a `field` for one, goes into the payload. */
export function creator<Made>(
  name: string,
  handle: (draft: Draft, scope: string, argument: never) => void,
  field?: string,
): Made {
  const type = PREFIX + name
  handlers.set(type, (draft) => {
    const payload = draft.action.payload as (ScopeOption & Record<string, never>) | undefined
    handle(draft, payload?.scope ?? draft.active, payload?.[field!] as never)
  })
  const create = (...args: unknown[]) => {
    const payload: Record<string, unknown> = field ? { [field]: args.shift() } : {}
    // Only `scope` is read, so that a creator which is handed a click event makes a plain action.
    const scope = (args[0] as ScopeOption | undefined)?.scope
    if (scope) payload.scope = scope
    return { type, payload }
  }
  const match = (action: unknown) => (action as UnknownAction | undefined)?.type === type
  return Object.assign(create, { type, match, toString: () => type }) as Made
}

/** An action that brings its own handler, for what JSON cannot say. `amend` must be pure. */
export function amendment(name: string, payload: object, amend: Handler): UnknownAction {
  return { type: PREFIX + name, payload, [AMEND]: amend }
}

export function handlerOf(action: UnknownAction): Handler {
  const handler = (action as { [AMEND]?: Handler })[AMEND] ?? handlers.get(action.type)
  if (handler) return handler
  throw new Error(`undoHistory: make "${action.type}" with its action creator.`)
}
