import { undo } from '@backstitch/core'
import { useLayoutEffect } from 'react'
import { expect, it } from 'vitest'
import { useHistoryEvent, useHistoryStore } from '../src'
import { set, write } from './editor'
import { mount } from './mount'

function listen(options, mounting) {
  const heard = []
  const hear = ({ kind, scope }) => heard.push(`${kind} ${scope}`)
  return { heard, ...mount(() => useHistoryEvent(hear, options), mounting) }
}

it('hears each event of every scope once, until it unmounts', () => {
  const { heard, dispatch, unmount } = listen(undefined, { strict: true })
  dispatch(set('x', 1), write('a', 'hi'), undo())
  unmount()
  dispatch(set('x', 2))
  expect(heard).toEqual(['record main', 'record notes/a', 'undo main'])
})

it.each([
  [undefined, 'notes/a'],
  [{ scope: 'notes/b' }, 'notes/b'],
])('inside a HistoryScope and given %j, hears only %s, and renders nothing', (options, scope) => {
  const { heard, dispatch, renders } = listen(options, { scope: 'notes/a' })
  dispatch(set('x', 1), write('a', 'hi'), write('b', 'ho'))
  expect(heard).toEqual([`record ${scope}`])
  expect(renders()).toBe(1)
})

it("calls the latest listener, even for what that render's effects dispatch", () => {
  const heard = []
  function useEditOnRender(count) {
    const store = useHistoryStore()
    useLayoutEffect(() => {
      if (count > 0) store.dispatch(set('x', count))
    }, [store, count])
    useHistoryEvent(() => heard.push(count))
  }
  const { rerender } = mount(useEditOnRender, { props: 0 })
  rerender(1)
  rerender(2)
  expect(heard).toEqual([1, 2])
})
