// Gives the built package data past its limits, and prints what it says to each.
import { importHistory, parseMacro } from '../../dist/index.js'

function withValues(rows) {
  const side = { entries: [] }
  const scope = { id: 'main', path: [], restore: [], saved: 0, commands: [] }
  const scopes = [{ ...scope, past: side, future: side, values: [[1], ...rows] }]
  return JSON.stringify({ format: 'backstitch-history', version: 1, scopes })
}

/** Arrays that each hold the next one, `times` times over. */
const chain = (length, times) =>
  withValues([...Array.from({ length }, (_, i) => Array(times).fill(i + 2)), 0])
const long = () => `[${'[],'.repeat(34_000_000)}[]]`

const cases = {
  'a long history': () => importHistory(long()),
  'a long macro': () => parseMacro(long()),
  'deep JSON': () => importHistory('['.repeat(90_000_000)),
  'a value of 501 levels': () => importHistory(chain(501, 1)),
  'a value of 200,000 levels': () => importHistory(chain(200_000, 1)),
  'a value that doubles 100 times': () => importHistory(chain(100, 2)),
  'an array of 4 billion holes': () => importHistory(withValues([[-7, 4e9]])),
}

const answers = {}
for (const [name, load] of Object.entries(cases)) {
  try {
    load()
  } catch (error) {
    if (error.name !== 'HistoryFormatError') throw error
    answers[name] = error.message
  }
}
console.log(JSON.stringify(answers))
