// Timing, and events that a driver cannot produce. Real input is in e2e/ and in tools/browsers.
import { selectEntries, setActiveScope } from '@backstitch/core'
import { fireEvent, render, screen } from '@testing-library/react'
import { StrictMode } from 'react'
import { Provider } from 'react-redux'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { useGestureProps } from '../src'
import { createEditor, set, write } from './editor'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function Control({ label = 'Gesture', scope, ...props }) {
  return <input data-testid="control" {...useGestureProps(label, scope)} {...props} />
}

function show(props) {
  const store = createEditor()
  const app = (props) => (
    <StrictMode>
      <Provider store={store} children={<Control type="range" {...props} />} />
    </StrictMode>
  )
  const view = render(app(props))
  let edits = 0
  return {
    store,
    control: screen.getByTestId('control'),
    unmount: view.unmount,
    rerender: (props) => view.rerender(app(props)),
    edit: () => store.dispatch(set('x', ++edits)),
    x: () => store.getState().page.values.x,
    labels: (scope) => selectEntries(store.getState(), scope).map(({ label }) => label),
  }
}

/** Testing Library would drop the pointer's fields, as this jsdom has no class for them. */
function point(type, target, { button = 0, buttons = 1, ...fields } = {}) {
  const event = new MouseEvent(type, { bubbles: true, cancelable: true, button, buttons })
  const pointer = { pointerId: 1, pointerType: 'mouse', isPrimary: true, ...fields }
  fireEvent(target, Object.assign(event, pointer))
}

const key = (key, target = document.body) => fireEvent.keyDown(target, { key })
const settle = () => vi.advanceTimersByTime(0)
const FINGER = { pointerId: 2, pointerType: 'touch' }

describe('a drag', () => {
  function drag(props, pointer) {
    const view = show(props)
    point('pointerdown', view.control, pointer)
    view.edit()
    view.edit()
    return view
  }

  it('goes on through a move with no button down while the pointer is locked', () => {
    const { control, edit, labels } = drag()
    document.pointerLockElement = control
    onTestFinished(() => void delete document.pointerLockElement)
    point('pointermove', control, { buttons: 0 })
    edit()
    expect(labels()).toEqual(['Gesture'])
  })

  it.each([
    ['a move with no button down', () => point('pointermove', document.body, { buttons: 0 })],
    ['a new press elsewhere', () => point('pointerdown', document.body)],
    ['a touch elsewhere', () => point('pointerdown', document.body, FINGER)],
    ['a switch of windows', () => fireEvent.blur(document.defaultView)],
    ['unmounting', (view) => view.unmount()],
  ])('whose release was missed is kept, and ended by %s', (_, end) => {
    const view = drag()
    end(view)
    view.edit()
    expect(view.labels()).toEqual(['Gesture', 'Set x'])
  })

  it.each([
    ['a long rest', () => vi.advanceTimersByTime(3_600_000)],
    ['the blur of an element', ({ control }) => fireEvent.blur(control)],
    ['an arrow key', ({ control }) => key('ArrowUp', control)],
    ['a new label', ({ rerender }) => rerender({ label: 'Other' })],
    [
      'a second finger',
      ({ control }) => {
        for (const type of ['pointerdown', 'pointerup', 'pointercancel']) {
          point(type, control, { pointerId: 3, pointerType: 'touch', isPrimary: false })
        }
      },
    ],
  ])('goes on after %s', (_, interrupt) => {
    const view = drag({}, FINGER)
    interrupt(view)
    settle()
    view.edit()
    expect(view.labels()).toEqual(['Gesture'])
  })

  it('by pen goes on under a palm', () => {
    const view = drag({}, { pointerType: 'pen' })
    point('pointerdown', document.body, FINGER)
    view.edit()
    expect(view.labels()).toEqual(['Gesture'])
  })

  it('includes what the release itself changes, though its handler stops the event', () => {
    const view = drag({ onPointerUp: (event) => (event.stopPropagation(), view.edit()) })
    point('pointerup', view.control)
    settle()
    view.edit()
    expect([view.x(), view.labels()]).toEqual([4, ['Gesture', 'Set x']])
  })

  it('is rolled back when the browser takes the pointer', () => {
    const view = drag()
    point('pointercancel', view.control)
    expect([view.x(), view.labels()]).toEqual([undefined, []])
  })

  it('keeps its Escape from the app, and takes no value from the release', () => {
    const onKeyDown = vi.fn()
    const view = drag({ onKeyDown, onPointerUp: () => view.edit() })
    key('Escape', view.control)
    point('pointerup', view.control)
    settle()
    expect([view.x(), view.labels(), onKeyDown.mock.calls]).toEqual([undefined, [], []])
  })

  it('loses no later edit when the release after Escape was missed', () => {
    const view = drag()
    key('Escape')
    view.edit()
    point('pointerdown', document.body)
    expect([view.x(), view.labels()]).toEqual([3, ['Set x']])
  })

  it('is not cancelled by an Escape that follows the release at once', () => {
    const view = drag()
    point('pointerup', view.control)
    expect(key('Escape')).toBe(true)
    expect([view.x(), view.labels()]).toEqual([2, ['Gesture']])
  })

  it('is in the scope given, whichever is active', () => {
    const view = show({ scope: 'notes/a' })
    point('pointerdown', view.control)
    for (const action of [write('a', '1'), setActiveScope('notes/b'), write('a', '2')]) {
      view.store.dispatch(action)
    }
    point('pointerup', view.control)
    settle()
    view.store.dispatch(write('a', '3'))
    expect(view.labels('notes/a')).toEqual(['Gesture', 'Write a'])
  })
})

describe('keys', () => {
  function tap(view) {
    key('ArrowRight', view.control)
    view.edit()
    fireEvent.keyUp(view.control, { key: 'ArrowRight' })
  }

  it.each(['range', 'number'])('on a %s input are one entry until a pause', (type) => {
    const view = show({ type })
    for (const pause of [900, 900, 1000, 0]) {
      tap(view)
      vi.advanceTimersByTime(pause)
    }
    expect(view.labels()).toEqual(['Gesture', 'Gesture'])
  })

  it.each([
    ['blur', ({ control }) => fireEvent.blur(control)],
    ['another key', () => key('a')],
    ['a press', () => point('pointerdown', document.body)],
    ['Escape, which reaches the app', () => expect(key('Escape')).toBe(true)],
  ])('are kept, and ended by %s', (_, end) => {
    const view = show()
    tap(view)
    key('Shift')
    tap(view)
    end(view)
    view.edit()
    expect([view.x(), view.labels()]).toEqual([3, ['Gesture', 'Set x']])
  })

  it('are cancelled by Escape while one is held, however long', () => {
    const view = show()
    tap(view)
    key('ArrowRight', view.control)
    vi.advanceTimersByTime(5000)
    view.edit()
    expect(key('Escape')).toBe(false)
    expect([view.x(), view.labels()]).toEqual([undefined, []])
  })
})

describe('in a text field', () => {
  function compose() {
    const view = show({ type: 'text' })
    fireEvent.compositionStart(view.control)
    view.edit()
    fireEvent.keyDown(view.control, { key: 'Escape', isComposing: true })
    view.edit()
    return view
  }

  it('presses and arrow keys open nothing', () => {
    const view = show({ type: 'text' })
    point('pointerdown', view.control)
    key('ArrowLeft', view.control)
    view.edit()
    expect(view.labels()).toEqual(['Set x'])
  })

  it('a composition includes the input that follows its end', () => {
    const view = compose()
    fireEvent.compositionEnd(view.control)
    view.edit()
    settle()
    view.edit()
    expect([view.x(), view.labels()]).toEqual([4, ['Gesture', 'Set x']])
  })

  it.each([
    ['blur', ({ control }) => (fireEvent.blur(control), settle())],
    ['a plain key', () => key('a')],
    ['a press elsewhere', () => point('pointerdown', document.body)],
    ['unmounting', (view) => view.unmount()],
  ])('a composition that broke off is kept, and ended by %s', (_, end) => {
    const view = compose()
    end(view)
    view.edit()
    expect(view.labels()).toEqual(['Gesture', 'Set x'])
  })

  it('compositions that follow each other at once, as in Korean, are an entry each', () => {
    const view = compose()
    fireEvent.compositionEnd(view.control)
    fireEvent.compositionStart(view.control)
    view.edit()
    settle()
    view.edit()
    expect(view.labels()).toEqual(['Gesture', 'Gesture'])
  })
})
