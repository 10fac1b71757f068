import { DEFAULT_STYLE, isClosed, type Font, type Shape, type Style } from './shapes'
import { fitted } from './transform'

/** All that can be set about how a shape looks: its style, and the options of each type. */
export interface Look extends Style {
  radius: number
  start: number
  sweep: number
  font: Font
  fontSize: number
}

export const DEFAULT_LOOK: Look = {
  ...DEFAULT_STYLE,
  radius: 0,
  start: 0,
  sweep: 270,
  font: 'sans',
  fontSize: 32,
}

export const LOOK_KEYS = Object.keys(DEFAULT_LOOK) as (keyof Look)[]

/** Whether a setting makes any difference to a type of shape. */
export function appliesTo(key: keyof Look, type: Shape['type']): boolean {
  switch (key) {
    case 'opacity':
      return true
    case 'stroke':
      return type !== 'image'
    case 'strokeWidth':
    case 'dash':
      return type !== 'image' && type !== 'text'
    case 'fill':
    case 'fillColor':
    case 'fadeColor':
      return isClosed(type)
    case 'radius':
      return type === 'rectangle'
    case 'start':
    case 'sweep':
      return type === 'arc' || type === 'pie'
    case 'font':
    case 'fontSize':
      return type === 'text'
  }
}

/** The settings that apply to a type of shape. */
export function lookFor(type: Shape['type'], look: Partial<Look>): Partial<Look> {
  const keys = LOOK_KEYS.filter((key) => key in look && appliesTo(key, type))
  return Object.fromEntries(keys.map((key) => [key, look[key]]))
}

/** Each setting that applies to some of the shapes, as the first of those has it. */
export function lookOf(shapes: readonly Shape[]): Partial<Look> {
  const firstOfType = new Map<Shape['type'], Shape>()
  for (const shape of shapes) if (!firstOfType.has(shape.type)) firstOfType.set(shape.type, shape)
  const looks = [...firstOfType].map(([type, shape]) => lookFor(type, { ...shape, ...shape.style }))
  return Object.assign({}, ...looks.reverse())
}

export function restyled(shape: Shape, change: Partial<Look>): Shape {
  const next = { ...shape, style: { ...shape.style } }
  for (const [key, value] of Object.entries(lookFor(shape.type, change))) {
    Object.assign(key in next.style ? next.style : next, { [key]: value })
  }
  return next.type === 'text' && (change.font || change.fontSize) ? fitted(next) : next
}
