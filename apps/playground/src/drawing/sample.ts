import { transaction } from '@backstitch/core'
import type { DocumentDispatch, DocumentThunk } from '../documents/documentKind'
import {
  selected,
  shapeAdded,
  shapesDuplicated,
  shapesGrouped,
  shapesMoved,
  shapesNudged,
  shapesResized,
  shapesRotated,
  shapesStyled,
} from './editing/slice'
import { boxShape, pathShape, textShape, type BoxType } from './model/create'
import type { Look } from './model/look'
import { unpackPoints } from './model/points'
import type { Shape } from './model/shapes'

type Paint = Partial<Look>

const INK = '#2a1b4d'
const CREAM = '#fff7e8'

export const flat = (fillColor: string): Paint => ({ dash: 'none', fillColor })
export const fade = (from: string, to: string): Paint => ({
  ...flat(from),
  fill: 'gradient',
  fadeColor: to,
})

export function box(
  type: BoxType,
  [x, y, width, height]: [number, number, number, number],
  paint: Paint,
) {
  return boxShape(type, { x, y, width, height }, paint)
}

/** Points are written as in SVG: "x,y x,y". */
export function path(type: 'pen' | 'line' | 'polygon' | 'curve', points: string, paint: Paint) {
  return pathShape(
    type,
    unpackPoints(points).map(([x, y]) => ({ x, y })),
    paint,
  )
}

export const named = (name: string, shape: Shape): Shape => ({ ...shape, name })

const mountains = () => [
  path(
    'polygon',
    '40,430 40,330 130,268 196,322 290,214 420,350 470,326 590,430',
    fade('#7d4a9e', '#e0809a'),
  ),
  path('polygon', '290,214 329,255 304,248 290,272 274,246 252,258', flat('#ffe3dc')),
  path('polygon', '640,430 770,304 812,338 868,276 920,322 920,430', fade('#7d4a9e', '#e0809a')),
  path('polygon', '40,430 40,372 110,344 214,396 286,372 430,430', fade('#3d2a72', '#633b8a')),
  path('polygon', '720,430 836,374 920,396 920,430', fade('#3d2a72', '#633b8a')),
]

const ripples = () =>
  [86, 64, 74, 42, 22].map((reach, row) => {
    const y = 448 + row * 22
    const paint = { stroke: '#ffe9b0', strokeWidth: 6, opacity: 0.9 - row * 0.14 }
    return path('line', `${590 - reach},${y} ${590 + reach},${y}`, paint)
  })

const boat = () => [
  named('Mainsail', path('polygon', '296,410 296,520 222,520', flat(CREAM))),
  named('Jib', path('polygon', '305,434 352,520 305,520', flat('#ffc46b'))),
  named('Hull', box('pie', [220, 504, 144, 48], { ...flat(INK), start: 0, sweep: 180 })),
]

const bird = () =>
  path('pen', '668,176 677,169 686,170 693,177 696,183 696,183 700,175 708,168 717,167 726,172', {
    stroke: INK,
    strokeWidth: 2.5,
  })

const title = () => [
  textShape('Evening sail', { x: 86, y: 72 }, { font: 'serif', fontSize: 64, stroke: CREAM }),
  path('curve', '92,168 170,158 260,170 340,160 404,164', {
    stroke: '#ffc46b',
    strokeWidth: 3,
    dash: 'dashed',
  }),
]

function drawAll(dispatch: DocumentDispatch, label: string, shapes: Shape[]) {
  dispatch(transaction(label, (inner) => shapes.forEach((shape) => inner(shapeAdded(shape)))))
  return shapes.map((shape) => shape.id)
}

function drawGroup(dispatch: DocumentDispatch, name: string, shapes: Shape[]) {
  const grouping = shapesGrouped(
    shapes.map(({ id }) => id),
    name,
  )
  const actions = [...shapes.map((shape) => shapeAdded(shape)), grouping]
  dispatch(transaction(`Draw ${name}`, (inner) => actions.forEach((action) => inner(action))))
  return [grouping.payload.groupId]
}

/** Draws the first visit's picture as a person would, so that it comes with a history. */
export const drawSample: DocumentThunk = (dispatch) => {
  const sky = drawAll(dispatch, 'Draw Sky', [
    named('Sky', box('rectangle', [40, 40, 880, 391], fade('#6db3f2', '#ffd9a0'))),
  ])
  const sun = drawGroup(dispatch, 'Sun', [
    box('ellipse', [660, 70, 160, 160], { ...flat('#fff1c2'), opacity: 0.3 }),
    box('ellipse', [684, 94, 112, 112], fade('#fffbe6', '#ffd66b')),
  ])
  drawGroup(dispatch, 'Mountains', mountains())
  drawAll(dispatch, 'Draw Lake', [
    named('Lake', box('rectangle', [40, 430, 880, 170], fade('#d9779b', '#35276b'))),
  ])

  const ship = drawGroup(dispatch, 'Boat', boat())
  dispatch(shapesRotated({ ids: ship, angle: -4 }))
  for (let step = 0; step < 4; step++) dispatch(shapesNudged({ ids: ship, by: { x: 10, y: 0 } }))

  const gull = named('Gull', bird())
  dispatch(shapeAdded(gull))
  dispatch(selected([gull.id]))
  dispatch(shapesDuplicated([gull.id], { x: 72, y: -40 }))

  dispatch(selected(sun))
  dispatch(shapesResized({ ids: sun, anchor: { x: 0.5, y: 0.5 }, scale: { x: 1.4, y: 1.4 } }))
  dispatch(shapesMoved({ ids: sun, by: { x: -150, y: 200 } }))
  dispatch(selected(sky))
  dispatch(shapesStyled({ ids: sky, change: { fillColor: '#3a2396', fadeColor: '#ff9d7a' } }))
  drawGroup(dispatch, 'Ripples', ripples())
  drawAll(dispatch, 'Add title', title())
  dispatch(selected([]))
}
