import { vi } from 'vitest'
import * as history from '../../src'
import { createEditor, deferred } from './editor'

export function createStorage(items = {}) {
  return {
    items,
    getItem: vi.fn((key) => items[key] ?? null),
    setItem: vi.fn((key, text) => void (items[key] = text)),
    removeItem: (key) => void delete items[key],
  }
}

/** The same storage, whose first answer waits for `answer()`. */
export function delayed(storage) {
  const { promise, resolve } = deferred()
  return { ...storage, getItem: (key) => promise.then(() => storage.getItem(key)), answer: resolve }
}

export function open(storage, options = {}, editor = createEditor()) {
  const errors = []
  const onError = (error) => errors.push(error)
  const all = { storage, key: 'k', onError, ...options }
  return Object.assign(editor, { errors }, history.persistHistory(editor.store, all))
}

/** A storage that one visit has filled. */
export async function after(work, options = {}, editor = undefined) {
  const storage = createStorage()
  const visit = open(storage, options, editor)
  work(visit)
  await visit.stop()
  storage.setItem.mockClear()
  return storage
}
