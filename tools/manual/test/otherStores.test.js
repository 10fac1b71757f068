// @vitest-environment jsdom
// The README's set-ups with no Redux store, and the page about them.
import { clearHistory, collaboration, command, diffs, jump, pauseRecording } from '@backstitch/core'
import { persistence, persistHistory, redo, resumeRecording, selectStateAt } from '@backstitch/core'
import { selectStatus, subscribeToHistory, undo } from '@backstitch/core'
import { undoable } from '@backstitch/core/zustand'
import { fireEvent, render, screen } from '@testing-library/react'
import fc from 'fast-check'
import { createElement, StrictMode } from 'react'
import { describe, expect, it } from 'vitest'
import { temporal } from 'zundo'
import { createStore } from 'zustand'
import { openPage } from './openPage.js'
import { button, click } from './showWith.js'

async function show(path, name) {
  render(createElement((await openPage(path, name))[name]), { wrapper: StrictMode })
}

it.each(['Counter', 'ZustandCounter'])("the README's %s undoes by button and key", async (name) => {
  await show('README.md', name)
  for (const count of [0, 1, 2]) click(`Count: ${count}`)
  click('Undo Add')
  fireEvent.keyDown(button('Count: 2'), { key: 'z', ctrlKey: true })
  expect(button(/Count/).textContent).toBe('Count: 1')
})

it('Scores undoes a transaction whole, and leaves what it does not track', async () => {
  await show('docs/other-stores.md', 'Scores')
  for (const name of ['Double', 'Double', 'Sort', 'Undo']) click(name)
  expect(screen.getByRole('status').textContent).toBe('1,2')
})

describe('the table for zundo', () => {
  const initializer = () => ({ n: 0, tool: 0 })
  const createOurs = (options) => createStore(undoable(initializer, options))
  const statusOf = ({ history }) => selectStatus(history.getState())

  function play(steps) {
    const saves = { theirs: 0, ours: 0 }
    const theirs = createStore(
      temporal(initializer, {
        limit: 3,
        partialize: ({ n }) => ({ n }),
        equality: (a, b) => a.n === b.n,
        onSave: () => saves.theirs++,
      }),
    )
    const ours = createOurs({ limit: 3, track: ['n'] })
    subscribeToHistory(ours.history, ({ kind }) => kind === 'record' && saves.ours++)
    const zundo = () => theirs.temporal.getState()
    const { dispatch, getState } = ours.history
    const STEPS = {
      n: (n) => [theirs, ours].forEach((store) => store.setState({ n })),
      tool: (tool) => [theirs, ours].forEach((store) => store.setState({ tool })),
      undo: () => [zundo().undo(), dispatch(undo())],
      redo: () => [zundo().redo(), dispatch(redo())],
      clear: () => [zundo().clear(), dispatch(clearHistory())],
      undoTwo() {
        const { position } = statusOf(ours)
        if (position >= 2) return [zundo().undo(2), dispatch(jump(position - 2))]
      },
    }
    for (const [name, value] of steps) {
      STEPS[name](value)
      const { position, length } = statusOf(ours)
      const past = Array.from({ length: position }, (_, at) => selectStateAt(getState(), at).n)
      expect(ours.getState()).toEqual(theirs.getState())
      expect(past).toEqual(zundo().pastStates.map(({ n }) => n))
      expect([length - position, saves.ours]).toEqual([zundo().futureStates.length, saves.theirs])
    }
  }

  it('gives what zundo gives, on random edits', () => {
    const names = ['n', 'n', 'n', 'tool', 'undo', 'redo', 'undoTwo', 'clear']
    const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(3)), { size: 'medium' })
    fc.assert(fc.property(steps, play), { seed: 1, numRuns: 100 })
  })

  it('compares deeply with diffs(), and merges by a rule', () => {
    const commands = [command('count', { merge: { within: 500_000 } })]
    const ours = createOurs({ commands, plugins: [diffs()] })
    for (const tool of [[1], [1]]) ours.setState({ tool })
    for (const n of [1, 2]) ours.setState({ n }, false, 'count')
    expect(statusOf(ours).length).toBe(2)
  })

  it('pauses', () => {
    const ours = createOurs({ plugins: [collaboration()] })
    ours.history.dispatch(pauseRecording())
    ours.setState({ tool: 1 })
    ours.history.dispatch(resumeRecording())
    ours.setState({ n: 1 })
    ours.history.dispatch(jump(0))
    expect(ours.getState()).toEqual({ n: 0, tool: 1 })
  })

  it('keeps the history across a reload', async () => {
    const [first, second] = [0, 1].map(() => createOurs({ plugins: [persistence()] }))
    const options = { key: 'zundo', storage: window.localStorage }
    const storing = persistHistory(first.history, options)
    await storing.ready
    first.setState({ n: 1 })
    await storing.flush()
    await persistHistory(second.history, options).ready
    expect(second.getState().n).toBe(1)
    second.history.dispatch(undo())
    expect(second.getState().n).toBe(0)
  })
})
