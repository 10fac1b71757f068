// Puts what went wrong in one run of a block into words.

function show(described) {
  if (typeof described === 'string') return described
  if (Array.isArray(described)) return `[${described.map(show).join(', ')}]`
  const fields = Object.entries(described).map(([key, value]) => `${key}: ${show(value)}`)
  return `{ ${fields.join(', ')} }`
}

function problemsWithClaims(lines, reached) {
  const wrong = reached.filter(
    ({ actual, expected }) => JSON.stringify(actual) !== JSON.stringify(expected),
  )
  const unreached = lines.filter((line) => !reached.some((claim) => claim.line === line))
  return [
    ...wrong.map(({ line, actual }) => `${line}, but it is ${show(actual)}`),
    ...unreached.map((line) => `${line}, but that line never runs`),
  ]
}

/** A production build checks no options, so a claim may rest on that if the reader has been told. */
const isAboutDevelopment = ({ intro = '' }) => /\bin\s+development\b/i.test(intro)

export function problemsOf(block, way, { errors, claims, needsBrowser }) {
  const isExcused = needsBrowser || (way === 'vite build' && isAboutDevelopment(block))
  return errors.length > 0 || isExcused ? errors : problemsWithClaims(block.claims, claims)
}
