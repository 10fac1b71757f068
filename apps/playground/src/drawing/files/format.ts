import { z } from 'zod'
import { packPoints, unpackPoints } from '../model/points'
import { DASHES, FILLS, FONTS, isPath, type Drawing, type Shape } from '../model/shapes'

const VERSION = 1

/** Far beyond any drawing, yet small enough that sums and products of such numbers stay finite. */
const FARTHEST = 1e9

const coordinate = z.number().min(-FARTHEST).max(FARTHEST)
const length = z.number().min(0).max(FARTHEST)
const fraction = z.number().min(0).max(1)
const color = z.string().regex(/^#[0-9a-f]{6}$/i, 'Expected a colour such as #1f2937')

/** A file lists its points; the content of an open drawing has them packed. */
const points = z
  .preprocess(
    (value) => (typeof value === 'string' ? unpackPoints(value) : value),
    z.array(z.tuple([fraction, fraction, fraction.optional()])).min(1),
  )
  .transform(packPoints)

const frame = {
  id: z.string().min(1),
  x: coordinate,
  y: coordinate,
  width: length,
  height: length,
  rotation: coordinate,
  style: z.object({
    stroke: color,
    strokeWidth: length.positive(),
    dash: z.enum(DASHES),
    fill: z.enum(FILLS),
    fillColor: color,
    fadeColor: color,
    opacity: fraction,
  }),
}

const shape: z.ZodType<Shape> = z.discriminatedUnion('type', [
  z.object({
    type: z.enum(['pen', 'line', 'polyline', 'polygon', 'curve']),
    ...frame,
    points,
  }),
  z.object({ type: z.literal('rectangle'), ...frame, radius: length }),
  z.object({ type: z.literal('ellipse'), ...frame }),
  z.object({
    type: z.enum(['arc', 'pie']),
    ...frame,
    start: coordinate,
    sweep: z.number().positive().max(360),
  }),
  z.object({
    type: z.literal('text'),
    ...frame,
    text: z.string(),
    font: z.enum(FONTS),
    fontSize: length,
  }),
  z.object({
    type: z.literal('image'),
    ...frame,
    name: z.string(),
    // Any other address would let a file make the browser fetch from wherever it says.
    src: z
      .string()
      .regex(
        /^data:image\/(png|jpeg|gif|webp);base64,/,
        'Expected an embedded PNG, JPEG, GIF or WebP image',
      ),
  }),
])

/** The content of an open drawing has no version, and is read as the present one. */
const header = z.object({ version: z.number().int().positive().default(VERSION) })
const body = z.object({ shapes: z.array(shape) })

export function readDrawing(data: unknown): Drawing {
  const { version } = header.parse(data)
  if (version > VERSION) {
    throw new Error(`The drawing is of version ${version}, and this editor reads up to ${VERSION}.`)
  }
  const drawing = body.parse(data)
  const ids = new Set<string>()
  for (const { id } of drawing.shapes) {
    if (ids.has(id)) throw new Error(`Two shapes have the id "${id}".`)
    ids.add(id)
  }
  return drawing
}

export function writeDrawing({ shapes }: Drawing): { version: number; shapes: object[] } {
  const stored = shapes.map((s) => (isPath(s) ? { ...s, points: unpackPoints(s.points) } : s))
  return { version: VERSION, shapes: stored }
}
