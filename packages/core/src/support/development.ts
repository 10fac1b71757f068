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
