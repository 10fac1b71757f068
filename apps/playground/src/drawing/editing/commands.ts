import { command, type Command } from '@backstitch/core'
import type { PayloadAction } from '@reduxjs/toolkit'
import type { Edge, Order } from '../model/arrange'
import { add } from '../model/geometry'
import type { Look } from '../model/look'
import { countOf, TYPE_NAMES } from '../model/names'
import type { Point } from '../model/shapes'
import {
  shapeAdded,
  shapesAligned,
  shapesDeleted,
  shapesDuplicated,
  shapesMoved,
  shapesNudged,
  shapesOrdered,
  shapesPasted,
  shapesResized,
  shapesRotated,
  shapesStyled,
  textEdited,
  vertexMoved,
} from './slice'

export const ORDER_LABELS: Record<Order, string> = {
  front: 'Bring to front',
  forward: 'Bring forward',
  backward: 'Send backward',
  back: 'Send to back',
}

export const ALIGN_LABELS: Record<Edge, string> = {
  left: 'Align left',
  center: 'Align centres',
  right: 'Align right',
  top: 'Align top',
  middle: 'Align middles',
  bottom: 'Align bottom',
}

export const LOOK_NAMES: Record<keyof Look, string> = {
  stroke: 'Colour',
  strokeWidth: 'Stroke width',
  dash: 'Stroke',
  fill: 'Fill',
  fillColor: 'Fill colour',
  fadeColor: 'Gradient end',
  opacity: 'Opacity',
  radius: 'Corner radius',
  start: 'Start angle',
  sweep: 'Sweep',
  font: 'Font',
  fontSize: 'Font size',
}

/** The label of an entry that changes a setting, given by its name in `LOOK_NAMES`. */
export const changeLabel = (name: string): string => `Change ${name.toLowerCase()}`

type ShapesAction = PayloadAction<{ ids: string[] }>

const labelled =
  (verb: string) =>
  ({ payload }: ShapesAction) =>
    `${verb} ${countOf(payload.ids)}`

const sameShapes = ({ payload }: ShapesAction) => payload.ids.join()

/** A hand may rest on a shape or a slider for any time. Letting go is what ends the run. */
const whileHeld = { by: sameShapes, within: Infinity }

function amended<Action extends ShapesAction>(action: Action, change: Partial<Action['payload']>) {
  return { ...action, payload: { ...action.payload, ...change } }
}

function bothSteps<Step extends ShapesAction & PayloadAction<{ by: Point }>>(a: Step, b: Step) {
  return amended(b, { by: add(a.payload.by, b.payload.by) } as Partial<Step['payload']>)
}

const settingOf = ({ payload }: ReturnType<typeof shapesStyled>) =>
  Object.keys(payload.change)[0] as keyof Look

export const commands: Command[] = [
  command(shapeAdded, {
    label: ({ payload: { type } }) =>
      `${type === 'text' || type === 'image' ? 'Add' : 'Draw'} ${TYPE_NAMES[type].toLowerCase()}`,
  }),
  command(shapesPasted, { label: ({ payload }) => `Paste ${countOf(payload)}` }),
  command(shapesDuplicated, { label: labelled('Duplicate') }),
  command(shapesDeleted, { label: labelled('Delete') }),
  command(shapesOrdered, { label: ({ payload }) => ORDER_LABELS[payload.order] }),
  command(shapesAligned, { label: ({ payload }) => ALIGN_LABELS[payload.edge] }),
  command(shapesNudged, { label: labelled('Nudge'), merge: { by: sameShapes, within: 1000 } }),

  // The many steps of a drag add up to one command, which is all that a macro has to keep.
  command(shapesMoved, { label: labelled('Move'), merge: whileHeld, compress: bothSteps }),
  command(vertexMoved, { label: 'Move point', merge: whileHeld, compress: bothSteps }),
  command(shapesResized, {
    label: labelled('Resize'),
    merge: whileHeld,
    compress: ({ payload: { scale } }, next) =>
      amended(next, {
        scale: { x: scale.x * next.payload.scale.x, y: scale.y * next.payload.scale.y },
      }),
  }),
  command(shapesRotated, {
    label: labelled('Rotate'),
    merge: whileHeld,
    compress: ({ payload }, next) => amended(next, { angle: payload.angle + next.payload.angle }),
  }),

  command(shapesStyled, {
    label: (action) => changeLabel(LOOK_NAMES[settingOf(action)]),
    merge: { ...whileHeld, by: (action) => `${settingOf(action)} ${sameShapes(action)}` },
    compress: (previous, next) =>
      amended(next, { change: { ...previous.payload.change, ...next.payload.change } }),
  }),
  command(textEdited, { label: 'Edit text', merge: whileHeld, compress: true }),
]
