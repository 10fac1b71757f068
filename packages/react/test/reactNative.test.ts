// The built packages among React Native's globals, under a renderer that has no DOM.
import { readFileSync } from 'node:fs'
import { createContext, runInContext } from 'node:vm'
import { expect, it } from 'vitest'
import { compile } from './readmeExample.js'

/** `window` is the global object and takes no listeners. Hermes before React Native 0.71 has no `at`. */
const REACT_NATIVE = `
  globalThis.window = globalThis.self = globalThis.global = globalThis
  globalThis.navigator = { product: 'ReactNative' }
  globalThis.process = { env: { NODE_ENV: 'development' } }
  globalThis.IS_REACT_ACT_ENVIRONMENT = globalThis.IS_REACT_NATIVE_TEST_ENVIRONMENT = true
  delete Array.prototype.at
  delete String.prototype.at`

const IMPORTS = `
  import * as hooks from '@backstitch/react'
  import { act } from 'react'
  import { Provider } from 'react-redux'
  import { create } from 'react-test-renderer'
  import { added, store } from 'readme:store.ts'
  import { UndoButton } from 'readme:UndoButton.tsx'

  let screen
  const show = (element) => act(() => void (screen = create(<Provider store={store}>{element}</Provider>)))`

/** Gives what the script passed to `report`, and whatever was printed. */
async function runOnReactNative(script) {
  const reported = []
  const report = (value) => reported.push(JSON.parse(JSON.stringify(value)))
  const timers = { setTimeout, clearTimeout, setImmediate, queueMicrotask, AbortController }
  const context = createContext({ ...timers, report, console: { error: report, warn: report } })
  const code = await compile(IMPORTS + '\n' + script, {
    platform: 'neutral',
    format: 'iife',
    mainFields: ['main'],
    conditions: ['react-native'],
  })
  runInContext(REACT_NATIVE, context)
  runInContext(code, context)
  return reported
}

it("runs the README's example", async () => {
  const reported = await runOnReactNative(`
    show(<UndoButton />)
    act(() => void store.dispatch(added('Buy thread')))
    report(screen.toJSON().children)
    act(() => screen.toJSON().props.onClick())
    report(store.getState().todos)
    act(() => screen.unmount())`)
  expect(reported).toEqual([['Undo ', 'Add to-do'], []])
})

it('runs every hook, and a gesture', async () => {
  const reported = await runOnReactNative(`
    const results = {}
    function AllHooks() {
      for (const name of Object.keys(hooks)) if (name.startsWith('use')) results[name] = hooks[name]()
      return null
    }
    show(<AllHooks />)
    act(() => {
      results.useTransaction.begin('Add two')
      for (const todo of ['one', 'two']) store.dispatch(added(todo))
      results.useTransaction.commit()
      results.useTransaction.begin('Never ended')
      store.dispatch(added('three'))
    })
    report(results.useHistoryEntries.entries.map(({ label }) => label))
    act(() => screen.unmount())
    report(store.getState().todos)`)
  expect(reported).toEqual([
    ['Add two', 'Never ended'],
    ['one', 'two'],
  ])
})

it("names the keys with no `navigator`, as under React Native's Jest preset", async () => {
  const reported = await runOnReactNative(`
    delete globalThis.navigator
    const Keys = () => hooks.useUndoShortcuts().undoKeys
    show(<Keys />)
    report(screen.toJSON())`)
  expect(reported).toEqual(['Ctrl+Z'])
})

/** No scenario passes every line, so the builds are searched as well. */
const callsOfAt = (file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8').match(/.*\.at\(.*/g) ?? []

it('the hooks never call `at`', () => expect(callsOfAt('../dist/index.js')).toEqual([]))

it('the core never calls `at`', () => {
  expect(callsOfAt('../../core/dist/index.js')).toEqual([])
})
