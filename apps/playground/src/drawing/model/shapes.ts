/** A drawing's unit is the CSS pixel, 1/96 inch, so 100% zoom is actual size. */
export const MM_PER_UNIT = 25.4 / 96

export const DASHES = ['solid', 'dashed', 'dotted', 'none'] as const
export const FILLS = ['none', 'solid', 'hatch', 'gradient'] as const
export const FONTS = ['sans', 'serif', 'mono'] as const

export type Font = (typeof FONTS)[number]

export interface Point {
  x: number
  y: number
}

export interface Box extends Point {
  width: number
  height: number
}

/** A box that is turned clockwise about its centre, in degrees. */
export interface Frame extends Box {
  rotation: number
}

export interface Style {
  /** The colour of outlines, pen strokes and text. Every colour is `#rrggbb`. */
  stroke: string
  strokeWidth: number
  dash: (typeof DASHES)[number]
  fill: (typeof FILLS)[number]
  fillColor: string
  /** Where a gradient ends. */
  fadeColor: string
  opacity: number
}

interface BaseShape extends Frame {
  id: string
  name?: string
  style: Style
}

export interface PathShape extends BaseShape {
  type: 'pen' | 'line' | 'polyline' | 'polygon' | 'curve'
  /**
   * See `points.ts`. A string is one value to undo, whereas an array would be merged item by item
   * with a colleague's, into a path that neither had drawn.
   */
  points: string
}

export interface RectangleShape extends BaseShape {
  type: 'rectangle'
  radius: number
}

export interface EllipseShape extends BaseShape {
  type: 'ellipse'
}

/** Part of the ellipse that fills the box, in degrees clockwise from three o'clock. */
export interface ArcShape extends BaseShape {
  type: 'arc' | 'pie'
  start: number
  sweep: number
}

export interface TextShape extends BaseShape {
  type: 'text'
  text: string
  font: Font
  fontSize: number
}

export interface ImageShape extends BaseShape {
  type: 'image'
  name: string
  /** A data URL, so that a drawing never depends on another file. */
  src: string
}

export type Shape = PathShape | RectangleShape | EllipseShape | ArcShape | TextShape | ImageShape

/** Has no frame or style of its own, so a shape keeps all its values as it goes in or out. */
export interface Group {
  type: 'group'
  id: string
  name?: string
  /** Back to front. */
  shapes: Item[]
}

export type Item = Shape | Group

export interface Drawing {
  /** Back to front. */
  shapes: Item[]
}

export const DEFAULT_STYLE: Style = {
  stroke: '#1f2937',
  strokeWidth: 3,
  dash: 'solid',
  fill: 'solid',
  fillColor: '#bfdbfe',
  fadeColor: '#ffffff',
  opacity: 1,
}

export function isPath(shape: Shape): shape is PathShape {
  return 'points' in shape
}

/** Whether this type of shape has an inside to fill. */
export function isClosed(type: Shape['type']): boolean {
  return type === 'rectangle' || type === 'ellipse' || type === 'pie' || type === 'polygon'
}
