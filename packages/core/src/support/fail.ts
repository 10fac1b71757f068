/**
 * Guards each read of `process`, which a browser without a bundler lacks. A development check is
 * written `if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production')`: the second half is what
 * lets a bundler drop it. `typeof process` would not do, as Vite and webpack replace the
 * expression without defining the global.
 */
export const IS_DEVELOPMENT: boolean = /* @__PURE__ */ readEnvironment()

function readEnvironment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    return false
  }
}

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
          "with enhancers: (defaults) => defaults().concat(undoHistory({ track: ['…'] })). " +
          'With zustand and undoable, pass store.history.'
      : 'the store lacks the enhancer.',
  )
}
