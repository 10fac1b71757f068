import { IS_DEVELOPMENT } from './development'

/** Throws for a mistake in how the library is used. A message names the cause and the cure. */
export function fail(message: string): never {
  throw new Error(`undoHistory: ${message}`)
}

export function warn(message: string): void {
  console.warn(`undoHistory: ${message}`)
}

export function failWithoutEnhancer(): never {
  fail(
    IS_DEVELOPMENT && process.env.NODE_ENV !== 'production'
      ? 'there is no history here. Pass a store, or the root state of a store, made ' +
          "with enhancers: (defaults) => defaults().concat(undoHistory({ track: ['…'] }))."
      : 'the store lacks the enhancer.',
  )
}
