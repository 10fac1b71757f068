import { distance, subtract } from './geometry'
import type { Point, Shape, Style } from './shapes'

/** Shapes are immutable, so what is worked out for one holds for as long as it exists. */
export function perShape<Kind extends Shape, Result>(
  compute: (shape: Kind) => Result,
): (shape: Kind) => Result {
  const results = new WeakMap<Kind, Result>()
  return (shape) => {
    const known = results.get(shape)
    if (known !== undefined) return known
    const result = compute(shape)
    results.set(shape, result)
    return result
  }
}

/** Whether two shapes differ in nothing but their place. */
function sameForm(a: Shape, b: Shape): boolean {
  const keys = Object.keys(a) as (keyof Shape)[]
  return keys.every((key) => key === 'x' || key === 'y' || a[key] === b[key])
}

/**
 * Like `perShape`, for what does not depend on a shape's place, and so holds all through a drag.
 * `compute` gets the shape's form: the same shape with its corner at the origin.
 */
export function perForm<Kind extends Shape, Result>(
  compute: (form: Kind) => Result,
): (shape: Kind) => Result {
  // A move makes a new shape but keeps its style object, which is how the result is found again.
  const results = new WeakMap<Style, { form: Kind; result: Result }>()
  return (shape) => {
    const known = results.get(shape.style)
    if (known && sameForm(shape, known.form)) return known.result
    const form = { ...shape, x: 0, y: 0 }
    const result = compute(form)
    results.set(shape.style, { form, result })
    return result
  }
}

/** Each move rounds a shape's place, so shapes that move together can drift this far apart. */
const ROUNDING = 0.001

/** How far some shapes have moved, if they have all moved together and are otherwise the same. */
export function commonShift(before: readonly Shape[], after: readonly Shape[]): Point | undefined {
  if (!before[0] || !after[0] || before.length !== after.length) return undefined
  const shift = subtract(after[0], before[0])
  const movedTogether = after.every((shape, index) => {
    const old = before[index]
    return old && distance(subtract(shape, old), shift) < ROUNDING && sameForm(shape, old)
  })
  return movedTogether ? shift : undefined
}
