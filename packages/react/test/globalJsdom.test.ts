// The built packages under global-jsdom, as with Mocha or node:test. It keeps the globals that Node
// has, so `Event`, `CustomEvent` and, from Node 21, `navigator` are not those of the page.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'
import { compile } from './readmeExample.js'

const IMPORTS = `
  import { useGestureProps, useUndoShortcuts, useUnsavedChangesPrompt } from '@backstitch/react'
  import { HistoryInspector } from '@backstitch/react/inspector'
  import { act, fireEvent, render, screen } from '@testing-library/react'
  import { Provider } from 'react-redux'
  import { added, store } from 'readme:store.ts'

  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  const report = (value) => console.log(JSON.stringify(value))
  console.error = console.warn = (...parts) => report(parts.join(' '))
  const show = (element) => render(<Provider store={store}>{element}</Provider>)
  const add = (todo) => act(() => void store.dispatch(added(todo)))
  const pressUndo = () => fireEvent.keyDown(document.body, { key: 'z', ctrlKey: true })
  const Keys = () => <kbd>{useUndoShortcuts().undoKeys}</kbd>`

/** Gives what the script passed to `report`, and whatever was printed. */
async function runUnderGlobalJsdom(script) {
  const options = { platform: 'node', format: 'esm', packages: 'external' }
  const input = await compile(`${IMPORTS}\n${script}\nprocess.exit()`, options)
  const flags = ['--import', 'global-jsdom/register', '--input-type=module']
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  const output = execFileSync(process.execPath, flags, { input, cwd, encoding: 'utf8' })
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}

it("undoes by the keys of the page's platform, whatever machine Node runs on", async () => {
  const reported = await runUnderGlobalJsdom(`
    Object.defineProperty(globalThis, 'navigator', { value: { platform: 'MacIntel' } })
    report(show(<Keys />).container.textContent)
    for (const todo of ['one', 'two']) add(todo)
    pressUndo()
    report(store.getState().todos)`)
  expect(reported).toEqual(['Ctrl+Z', ['one']])
})

it('runs a gesture, the prompt and the inspector beside the shortcuts', async () => {
  const reported = await runUnderGlobalJsdom(`
    function Handle() {
      useUnsavedChangesPrompt()
      return <button {...useGestureProps('Add two')}>Handle</button>
    }
    show(<><Keys /><Handle /><HistoryInspector /></>)
    fireEvent.keyDown(screen.getByText('Handle'), { key: 'ArrowUp' })
    for (const todo of ['one', 'two']) add(todo)
    fireEvent.blur(screen.getByText('Handle'))
    report(fireEvent(window, new window.Event('beforeunload', { cancelable: true })))
    const row = screen.getByText('Add two')
    fireEvent.keyDown(row, { key: 'ArrowRight' })
    report(row.closest('.bsi-row').querySelector('[aria-expanded]').getAttribute('aria-expanded'))
    pressUndo()
    report(store.getState().todos)`)
  expect(reported).toEqual([false, 'true', []])
})
