import { elementsOf, get, isKeyed, isObject, keysOf, shapeOf, timeOf } from '../../support/values'
import type { Id } from '../../support/values'
import { equal } from '../equal'
import { isRecorded, maskAt, plainForm, type Mask } from '../mask'

/** Finds the id that an element goes by, if it has one. */
export type Identify = (element: unknown) => Id | undefined

export type NumberOf = (element: unknown) => number

/** Values that differ only further down get one hash, and are told apart by comparing them. */
const HASHED_LEVELS = 6

/** Gives elements numbers that are the same if their ids are, or without ids if they are equal. */
export function createNumbering(mask: Mask, identify?: Identify): NumberOf {
  let count = 0
  const numberIn = (numbers: Map<unknown, number>, key: unknown) => {
    const known = numbers.get(key)
    if (known === undefined) numbers.set(key, count)
    return known ?? count++
  }
  const ids = new Map<unknown, number>()
  const values = new Map<unknown, number>()
  const byHash = new Map<number, unknown[]>()
  const numberOfValue = (value: unknown) => numberIn(values, value)
  return (element) => {
    const id = identify?.(element)
    if (id !== undefined) return numberIn(ids, id)
    if (!isObject(element) || values.has(element)) return numberOfValue(element)
    const hash = hashOf(element, mask, numberOfValue, HASHED_LEVELS)
    const candidates = byHash.get(hash) ?? []
    const twin = candidates.find((other) => equal(other, element, mask))
    if (twin) return numberOfValue(twin)
    byHash.set(hash, [...candidates, element])
    return numberOfValue(element)
  }
}

/** Equal values have the same hash: ignored fields are left out, and a sum knows no key order. */
function hashOf(given: unknown, mask: Mask, numberOf: NumberOf, levels: number): number {
  if (!isObject(given)) return numberOf(given)
  const value = plainForm(given, mask)
  const part = (key: unknown, content: unknown) => {
    const inner = maskAt(mask, key)
    if (!levels || !isRecorded(inner)) return 0
    return mix(mix(numberOf(key)) + hashOf(content, inner, numberOf, levels - 1))
  }
  const sum = (hashes: number[]) => hashes.reduce((total, hash) => (total + hash) | 0, 0)
  if (isKeyed(value)) return sum(keysOf(value).map((key) => part(key, get(value, key))))
  if (shapeOf(value) === 'single') return numberOf(timeOf(value) ?? value)
  return sum(elementsOf(value).map((element, index) => part(index, element)))
}

/** Spreads nearby numbers far apart, so that sums of different ones seldom agree. */
function mix(number: number): number {
  const spread = Math.imul(number + 1, 0x9e3779b1)
  return Math.imul(spread ^ (spread >>> 15), 0x85ebca6b)
}
