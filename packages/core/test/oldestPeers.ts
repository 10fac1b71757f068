// Only the project `oldest peers` runs this.
import { expect, it } from 'vitest'
import { legacy_createStore } from 'redux'
import { versionsRunning } from '../../../tools/oldest/loadedVersions.js'
import { selectStateAt, undo } from '../src'
import { broken, createListStore, listReducer } from './support/list'

it('makes its stores with the oldest Redux Toolkit, and the oldest of what that needs', () => {
  expect(versionsRunning(() => createListStore().dispatch(broken()))).toMatchObject({
    '@reduxjs/toolkit': '2.0.0',
    immer: '10.0.3',
    redux: '5.0.0',
  })
  const throwing = () => expect.unreachable()
  expect(versionsRunning(() => createListStore().dispatch(throwing))['redux-thunk']).toBe('3.0.1')
  expect(versionsRunning(() => legacy_createStore(listReducer).dispatch()).redux).toBe('5.0.0')
})

it('gives the library the same', () => {
  const unreadable = new Proxy({}, { get: () => expect.unreachable() })
  expect(versionsRunning(() => undo(unreadable))['@reduxjs/toolkit']).toBe('2.0.0')
  expect(versionsRunning(() => selectStateAt(createListStore().getState(), 1)).reselect).toBe(
    '5.0.0',
  )
})
