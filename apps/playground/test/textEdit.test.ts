import fc from 'fast-check'
import { expect, it } from 'vitest'
import { findEdit, mapOffset } from '../src/notes/textEdit'

it('always finds an edit that gives the new text and splits no character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', '🨀'), maxLength: 6 })
  const property = fc.property(text, text, fc.nat(12), fc.nat(12), (before, after, start, end) => {
    const edit = findEdit(before, after, { start, end: Math.min(end, after.length) })
    const parts = [before.slice(0, edit.start), edit.text, before.slice(edit.end)]
    expect(parts.join('')).toBe(after)
    expect(parts.filter((part) => !part.isWellFormed())).toEqual([])
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

it('places a repeated letter at the caret', () => {
  expect(findEdit('aaa', 'aaaa', { start: 1, end: 2 })).toEqual({ start: 1, end: 1, text: 'a' })
  expect(findEdit('aaa', 'aa', { start: 2, end: 1 })).toEqual({ start: 1, end: 2, text: '' })
})

it('moves only the offsets that come after an edit', () => {
  const edit = { start: 2, end: 4, text: 'xyz' }
  expect([1, 2, 3, 4, 6].map((offset) => mapOffset(offset, edit))).toEqual([1, 2, 5, 5, 7])
})
