import { z } from 'zod'
import { everyItem, isGroup } from '../model/groups'
import { packPoints, unpackPoints } from '../model/points'
import { DASHES, FILLS, FONTS, isPath, type Drawing, type Item } from '../model/shapes'

/** Version 2 has groups, and a name for any shape. A drawing of version 1 reads as it is. */
const VERSION = 2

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

const identity = { id: z.string().min(1), name: z.string().optional() }

const frame = {
  ...identity,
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

const item: z.ZodType<Item> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('group'), ...identity, shapes: z.array(z.lazy(() => item)) }),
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
const body = z.object({ shapes: z.array(item) })

export function readDrawing(data: unknown): Drawing {
  const { version } = header.parse(data)
  if (version > VERSION) {
    throw new Error(`The drawing is of version ${version}, and this editor reads up to ${VERSION}.`)
  }
  const drawing = body.parse(data)
  const ids = new Set<string>()
  for (const { id } of everyItem(drawing.shapes)) {
    if (ids.has(id)) throw new Error(`Two shapes have the id "${id}".`)
    ids.add(id)
  }
  return drawing
}

function writeItem(item: Item): object {
  if (isGroup(item)) return { ...item, shapes: item.shapes.map(writeItem) }
  return isPath(item) ? { ...item, points: unpackPoints(item.points) } : item
}

const needsVersion2 = (item: Item) => isGroup(item) || (item.type !== 'image' && 'name' in item)

/** Writes the oldest version that can hold the drawing, so that older editors open what they can. */
export function writeDrawing({ shapes }: Drawing): { version: number; shapes: object[] } {
  return { version: shapes.some(needsVersion2) ? VERSION : 1, shapes: shapes.map(writeItem) }
}
