import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { expect, it } from 'vitest'

const dist = fileURLToPath(new URL('../dist/index.js', import.meta.url))

/** Strings that outlast minifying, for each part that an app may do without. */
const SIGNS = {
  effects: ['effectSettled', 'effectFailed'],
  history: ['backstitch-history', 'does not fit the state', '.unreadable'],
  serialiser: ['BigUint64Array', 'ArrayBuffer.prototype'],
  macros: ['is not allowed here', 'this recording has ended', 'is not a macro'],
  logbook: ['actionType', 'unsaved changes'],
  errors: ['HistoryFormatError'],
}

async function partsIn(names) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? `export { ${names} } from ${JSON.stringify(dist)}` : null),
  }
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [entry],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      rolldownOptions: { input: 'entry', external: /redux/, preserveEntrySignatures: 'strict' },
    },
  })
  const holds = ([, signs]) => signs.some((sign) => output[0].code.includes(sign))
  return Object.entries(SIGNS)
    .filter(holds)
    .map(([part]) => part)
}

it.each([
  ['undoHistory, command, undo, redo, selectStatus', []],
  ['runEffects', ['effects']],
  ['exportHistory', ['history', 'serialiser', 'errors']],
  ['persistHistory', ['history', 'serialiser', 'errors']],
  ['recordMacro, playMacro, parseMacro', ['macros', 'errors']],
  ['createLogbook, formatHistory', ['logbook']],
])('a bundle of %s holds just the parts %j', async (names, parts) => {
  expect(await partsIn(names)).toEqual(parts)
})
