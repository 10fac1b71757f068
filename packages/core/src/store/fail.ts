/** Throws for a mistake in how the library is used. A message names the cause and the cure. */
export function fail(message: string): never {
  throw new Error(`undoHistory: ${message}`)
}

export function failWithoutEnhancer(): never {
  fail(
    process.env.NODE_ENV === 'production'
      ? 'the store lacks the enhancer.'
      : 'there is no history here. Pass a store, or the root state of a store, made ' +
          "with enhancers: (defaults) => defaults().concat(undoHistory({ track: ['…'] })).",
  )
}
