import { nanoid } from '@reduxjs/toolkit'
import { DEFAULT_LOOK, restyled, type Look } from './look'
import {
  DEFAULT_STYLE,
  type Box,
  type ImageShape,
  type PathShape,
  type Point,
  type Shape,
  type TextShape,
} from './shapes'
import { textSize } from './text'
import { pathThrough, type Sample } from './transform'

export type BoxType = 'rectangle' | 'ellipse' | 'arc' | 'pie'

export const newId = (): string => nanoid(10)

const base = () => ({ id: newId(), rotation: 0, style: DEFAULT_STYLE })

export function boxShape(type: BoxType, box: Box, look: Partial<Look> = {}): Shape {
  return restyled({ type, ...base(), ...box } as Shape, { ...DEFAULT_LOOK, ...look })
}

export function pathShape(
  type: PathShape['type'],
  samples: readonly Sample[],
  look: Partial<Look> = {},
): Shape {
  return restyled({ type, ...base(), ...pathThrough(samples) }, look)
}

export function textShape(text: string, corner: Point, look: Partial<Look> = {}): TextShape {
  const { font, fontSize } = { ...DEFAULT_LOOK, ...look }
  const box = { ...corner, ...textSize({ text, font, fontSize }) }
  return restyled({ type: 'text', ...base(), ...box, text, font, fontSize }, look) as TextShape
}

export function imageShape(name: string, src: string, box: Box): ImageShape {
  return { type: 'image', ...base(), ...box, name, src }
}

/** Each pair is an x and a y. */
export const pointsAt = (...pairs: [number, number][]): Point[] => pairs.map(([x, y]) => ({ x, y }))

const STOCK_WAVE = pointsAt([-80, 30], [-30, -30], [30, 30], [80, -30])
const STOCK_PATHS: Record<PathShape['type'], Point[]> = {
  line: pointsAt([-80, 0], [80, 0]),
  polygon: pointsAt([-70, 55], [0, -55], [70, 55]),
  polyline: STOCK_WAVE,
  curve: STOCK_WAVE,
  pen: STOCK_WAVE,
}

/** A ready-made shape of a useful size, for a click or a key that gives only a place. */
export function stockShape(
  type: Exclude<Shape['type'], 'image'>,
  { x, y }: Point,
  look: Partial<Look> = {},
): Shape {
  switch (type) {
    case 'text':
      return textShape('Text', { x: x - 30, y: y - 20 }, look)
    case 'rectangle':
      return boxShape(type, { x: x - 80, y: y - 50, width: 160, height: 100 }, look)
    case 'ellipse':
    case 'arc':
    case 'pie':
      return boxShape(type, { x: x - 60, y: y - 60, width: 120, height: 120 }, look)
    default: {
      const points = STOCK_PATHS[type].map((point) => ({ x: x + point.x, y: y + point.y }))
      return pathShape(type, points, look)
    }
  }
}
