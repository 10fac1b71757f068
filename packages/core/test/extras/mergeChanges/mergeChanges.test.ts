import { describe, expect, it } from 'vitest'
import { mergeChanges } from '../../../src'

const rows = (...ids) => ({ items: ids.map((id) => ({ id, n: 0 })) })

describe('mergeChanges', () => {
  it('brings their changes into ours, and lets ours win', () => {
    const base = { colour: 'red', body: 'middle', ...rows('a', 'b') }
    const ours = { colour: 'blue', body: 'start middle', ...rows('a', 'b', 'c') }
    const theirs = { colour: 'green', body: 'middle end', ...rows('b') }
    const merged = mergeChanges(base, ours, theirs, { text: ['body'] })
    expect(merged).toEqual({ colour: 'blue', body: 'start middle end', ...rows('b', 'c') })
    expect(merged.items[1]).toBe(ours.items[2])
  })
})
