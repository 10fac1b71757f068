// Options, and events that Chromium cannot produce. The real keys are in e2e/shortcuts.spec.ts.
import { selectStatus, setLimit } from '@backstitch/core'
import { fireEvent, render, screen } from '@testing-library/react'
import { createRef } from 'react'
import { expect, it, vi } from 'vitest'
import { useUndoShortcuts } from '../src'
import { createEditor, set, write } from './editor'
import { mount } from './mount'

function editedStore() {
  const store = createEditor()
  for (const n of [1, 2, 3]) {
    for (const action of [set('x', n), write('a', `${n}`)]) store.dispatch(action)
  }
  return store
}

const mountKeys = (props, options) =>
  mount((props) => useUndoShortcuts(props), { props, store: editedStore(), ...options })
const positionOf = ({ store }, scope) => selectStatus(store.getState(), scope).position
const press = (init = {}, element = document.body) =>
  fireEvent.keyDown(element, { key: 'z', code: 'KeyZ', ctrlKey: true, ...init })

it('undoes once in StrictMode, and stops on unmount', () => {
  const hook = mountKeys(undefined, { strict: true })
  press()
  hook.unmount()
  press()
  expect(positionOf(hook)).toBe(2)
})

it('never renders for an edit or an undo', () => {
  const hook = mountKeys()
  hook.dispatch(set('y', 1))
  press()
  expect(hook.renders()).toBe(1)
})

it('undoes once when mounted twice, even for an event that cannot be cancelled', () => {
  const first = mountKeys()
  const second = mountKeys(undefined, { store: first.store })
  press({ cancelable: false })
  expect(positionOf(first)).toBe(2)
  second.unmount()
  press()
  expect(positionOf(first)).toBe(1)
})

it('leaves the event alone while disabled', () => {
  const hook = mountKeys({ enabled: false })
  expect(press()).toBe(true)
  hook.rerender({ enabled: true })
  expect(press()).toBe(false)
  expect(positionOf(hook)).toBe(2)
})

it('acts on the scope of its option or its HistoryScope', () => {
  const hook = mountKeys(undefined, { scope: 'notes/a' })
  press()
  expect([positionOf(hook), positionOf(hook, 'notes/a')]).toEqual([3, 2])
  hook.rerender({ scope: 'main' })
  press()
  expect([positionOf(hook), positionOf(hook, 'notes/a')]).toEqual([2, 2])
})

it('gives a key to the innermost target, also one that mounts later', () => {
  const target = createRef()
  const pane = mountKeys({ target, scope: 'notes/a' })
  mountKeys(undefined, { store: pane.store })
  render(<div ref={target} children={<button />} />)
  press({}, screen.getByRole('button'))
  expect([positionOf(pane), positionOf(pane, 'notes/a')]).toEqual([3, 2])
  press()
  expect([positionOf(pane), positionOf(pane, 'notes/a')]).toEqual([2, 2])
})

it('binds nothing for a null target', () => {
  const hook = mountKeys({ target: null })
  press()
  expect(positionOf(hook)).toBe(3)
})

it.each(['contentWindow', 'contentDocument'])("listens in a frame's %s", (property) => {
  const frame = render(<iframe />).container.firstChild
  const hook = mountKeys({ target: frame[property] })
  press({}, frame.contentDocument.body)
  expect(positionOf(hook)).toBe(2)
})

it('lets a React handler inside the target take the event first', () => {
  render(<button onKeyDown={(event) => event.preventDefault()} />)
  const hook = mountKeys({ target: screen.getByRole('button') })
  press({}, screen.getByRole('button'))
  expect(positionOf(hook)).toBe(3)
})

it('alternates undo and redo with `toggle`', () => {
  const hook = mountKeys({ toggle: true })
  hook.dispatch(setLimit(1))
  const values = [1, 2, 3].map(() => (press(), hook.store.getState().page.values.x))
  expect(values).toEqual([2, 3, 2])
})

it.each([
  ['AltGr on Linux', { modifierAltGraph: true }],
  ["Safari's first key of a composition", { keyCode: 229 }],
  ['a key during composition', { isComposing: true }],
])('ignores %s', (_, init) => {
  const hook = mountKeys()
  expect(press(init)).toBe(true)
  expect(positionOf(hook)).toBe(3)
})

it.each([
  ['Serbian beside QWERTZ, undo', { key: 'з', code: 'KeyY', keyCode: 90 }, -1],
  ['Serbian beside QWERTZ, Ctrl+Y', { key: 'ж', code: 'KeyZ', keyCode: 89 }, 1],
  ['Russian beside AZERTY, undo', { key: 'ц', code: 'KeyW', keyCode: 90 }, -1],
  ['Russian beside AZERTY, Ctrl+W', { key: 'я', code: 'KeyZ', keyCode: 87 }, 0],
  ['Russian beside Dvorak, undo', { key: '.', code: 'Slash', keyCode: 90 }, -1],
  ['Russian alone, undo', { key: 'я', code: 'KeyZ', keyCode: 0 }, -1],
  ['Russian alone, Ctrl+Y', { key: 'н', code: 'KeyY', keyCode: 0 }, 1],
  ['Thai alone, redo', { key: '(', code: 'KeyZ', keyCode: 57, shiftKey: true }, 1],
  ['a parenthesis elsewhere', { key: '(', code: 'Digit9', keyCode: 57, shiftKey: true }, 0],
  ["BÉPO's À", { key: 'à', code: 'KeyZ', keyCode: 0 }, 0],
])('reads the key codes of Firefox and WebKit: %s', (_, init, move) => {
  const hook = mountKeys()
  press()
  press(init)
  expect(positionOf(hook)).toBe(2 + move)
})

it("ignores the bare keydown Event of Chrome's autofill", () => {
  const hook = mountKeys()
  fireEvent(document.body, new Event('keydown', { bubbles: true }))
  expect(positionOf(hook)).toBe(3)
})

it.each([
  ['Win32', 'Ctrl+Z', 'Ctrl+Shift+Z'],
  ['MacIntel', '⌘Z', '⇧⌘Z'],
  ['iPhone', '⌘Z', '⇧⌘Z'],
])('names the keys of %s', (platform, undoKeys, redoKeys) => {
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue(platform)
  expect(mountKeys().value()).toEqual({ undoKeys, redoKeys })
})
