export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** Redux Toolkit's promises resolve even when the request failed; unwrapped, they reject. */
export function unwrap(result: unknown): unknown {
  const wrapped = result as { unwrap?: () => unknown }
  return isPromise(result) && typeof wrapped.unwrap === 'function' ? wrapped.unwrap() : result
}

/** Runs a function that may or may not be async, and then `done` or `failed`, as soon as it can. */
export function settle(
  work: () => unknown,
  done: (result: unknown) => unknown,
  failed: (error: unknown) => unknown,
): unknown {
  let result
  try {
    result = unwrap(work())
  } catch (error) {
    return failed(error)
  }
  return isPromise(result) ? Promise.resolve(result).then(done, failed) : done(result)
}
