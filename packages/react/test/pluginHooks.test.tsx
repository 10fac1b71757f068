import { branches, checkpoints, selectEntries, undo } from '@backstitch/core'
import { expect, it } from 'vitest'
import { useBranches, useCheckpoints } from '../src'
import { createEditor, set, write } from './editor'
import { mount } from './mount'

const withPlugins = () => createEditor({ plugins: [checkpoints(), branches()] })
const inNoteA = (useHook) => mount(useHook, { store: withPlugins(), scope: 'notes/a' })
const textOfA = (store) => store.getState().notes.a.text

it('names a point in its scope, and jumps to it', () => {
  const { store, value, call, dispatch } = inNoteA(() => useCheckpoints())
  dispatch(write('a', 'one'))
  call('checkpoint', 'draft')
  dispatch(write('a', 'two'))
  expect(value().checkpoints).toEqual([{ name: 'draft', position: 1 }])
  call('jumpToCheckpoint', 'draft')
  expect(textOfA(store)).toBe('one')
})

it('squashes and discards what was done since a checkpoint', () => {
  const { store, call, dispatch } = inNoteA(() => useCheckpoints())
  call('checkpoint', 'dialog')
  dispatch(write('a', 'one'), write('a', 'two'))
  call('squashSince', 'dialog', 'Rewrite')
  call('checkpoint', 'dialog')
  dispatch(write('a', 'three'))
  call('discardSince', 'dialog')
  expect(textOfA(store)).toBe('two')
  expect(selectEntries(store.getState(), 'notes/a')).toMatchObject([{ label: 'Rewrite' }])
})

it('opens a modal checkpoint in its scope, and removes it', () => {
  const { value, call, dispatch } = inNoteA(() => useCheckpoints())
  dispatch(write('a', 'one'))
  call('checkpoint', 'dialog', { modal: true })
  expect(value().checkpoints).toEqual([{ name: 'dialog', position: 1, modal: true }])
  call('removeCheckpoint', 'dialog')
  expect(value().checkpoints).toEqual([])
})

it("lists its scope's branches, and switches between them", () => {
  const { store, value, call, dispatch } = inNoteA(() => useBranches())
  dispatch(set('x', 1), undo(), set('x', 2))
  expect(value().branches).toEqual([])
  dispatch(write('a', 'one'), undo({ scope: 'notes/a' }), write('a', 'two'))
  for (const text of ['one', 'two']) {
    call('switchBranch', value().branches[0].id)
    expect(textOfA(store)).toBe(text)
  }
})

it('renders nothing for edits that move no checkpoint and leave no branch', () => {
  const useBoth = () => ({ ...useCheckpoints(), ...useBranches() })
  const { value, call, dispatch, renders } = mount(useBoth, { store: withPlugins() })
  const first = value()
  call('checkpoint', 'start')
  dispatch(set('x', 1), undo(), set('x', 2))
  const before = renders()
  dispatch(set('x', 3), set('x', 4), undo())
  expect(renders()).toBe(before)
  expect(value()).toMatchObject({ checkpoint: first.checkpoint, switchBranch: first.switchBranch })
})

it('names the plugin that the store lacks', () => {
  const { value } = mount(() => ({ ...useCheckpoints(), ...useBranches() }))
  expect(value()).toMatchObject({ checkpoints: [], branches: [] })
  expect(() => value().checkpoint('crop')).toThrow('plugins: [checkpoints()]')
  expect(() => value().switchBranch(1)).toThrow('plugins: [branches()]')
})
