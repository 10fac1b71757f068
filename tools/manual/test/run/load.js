// Runs beside a block, in Chromium and in Node alike.

/** A value as JSON, so that it can leave the page or the process. It keeps what `toEqual` compares. */
function describe(value) {
  if (typeof value === 'string') return JSON.stringify(value)
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value)
  if (Array.isArray(value)) return Array.from(value, describe)
  const kind = Object.prototype.toString.call(value)
  if (value instanceof Set || value instanceof Map) {
    return { [kind]: Array.from(value, (item) => JSON.stringify(describe(item))).sort() }
  }
  if (Symbol.iterator in value) return { [kind]: Array.from(value, describe) }
  if (kind !== '[object Object]') return { [kind]: String(value.toJSON?.() ?? value) }
  const keys = Object.keys(value).filter((key) => value[key] !== undefined)
  return Object.fromEntries(keys.sort().map((key) => [key, describe(value[key])]))
}

const nextTurn = () => new Promise((resolve) => setTimeout(resolve))

/** Imports a block, and gives the claims that it reached. */
export async function load(url) {
  const claims = []
  globalThis.claim = (line, actual, expected) => {
    claims.push({ line, actual: describe(actual), expected: describe(expected) })
  }
  await import(/* @vite-ignore */ url)
  // What the block left for the next turn may fail too, such as a read from storage.
  await nextTurn()
  // A browser reports an unhandled rejection in a turn of its own.
  await nextTurn()
  return claims
}
