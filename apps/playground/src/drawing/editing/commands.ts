import { command, type Command } from '@backstitch/core'
import type { PayloadAction } from '@reduxjs/toolkit'
import { editedBy } from '../../documents/documentAddress'
import { quoted } from '../../ui/quoted'
import type { Edge, Order } from '../model/arrange'
import { add } from '../model/geometry'
import { itemsWith } from '../model/groups'
import type { Look } from '../model/look'
import { inWords, ownNameOf, TYPE_NAMES } from '../model/names'
import type { Item, Point, Shape } from '../model/shapes'
import {
  shapeAdded,
  shapesAligned,
  shapesDeleted,
  shapesDuplicated,
  shapesGrouped,
  shapesMoved,
  shapesNudged,
  shapesOrdered,
  shapesPasted,
  shapesRenamed,
  shapesResized,
  shapesRotated,
  shapesStyled,
  shapesUngrouped,
  textEdited,
  vertexMoved,
  type DrawingState,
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

const onlyNameOf = ([first, second]: readonly Item[]) =>
  first && !second ? ownNameOf(first) : undefined

/** The label of an entry that changes a setting, given by its name in `LOOK_NAMES`. */
export function changeLabel(setting: string, items: readonly Item[]): string {
  const name = onlyNameOf(items)
  return `Change ${setting.toLowerCase()}${name ? ` of ${name}` : ''}`
}

function addLabel(shape: Shape): string {
  const verb = shape.type === 'text' || shape.type === 'image' ? 'Add' : 'Draw'
  return `${verb} ${ownNameOf(shape) ?? TYPE_NAMES[shape.type].toLowerCase()}`
}

type ShapesAction = PayloadAction<{ ids: string[] }>

const itemsFor = (action: ShapesAction, state: unknown): Item[] =>
  itemsWith(editedBy<DrawingState>(action, state).content.shapes, action.payload.ids)

const labelled = (verb: string) => (action: ShapesAction, state: unknown) =>
  `${verb} ${inWords(itemsFor(action, state))}`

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
  command(shapeAdded, { label: ({ payload }) => addLabel(payload) }),
  command(shapesPasted, { label: ({ payload }) => `Paste ${inWords(payload)}` }),
  command(shapesDuplicated, { label: labelled('Duplicate') }),
  command(shapesDeleted, { label: labelled('Delete') }),
  command(shapesGrouped, { label: labelled('Group') }),
  command(shapesUngrouped, {
    label: (action, state) => `Ungroup ${onlyNameOf(itemsFor(action, state)) ?? 'shapes'}`,
  }),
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
    label: (action, state) => changeLabel(LOOK_NAMES[settingOf(action)], itemsFor(action, state)),
    merge: { ...whileHeld, by: (action) => `${settingOf(action)} ${sameShapes(action)}` },
    compress: (previous, next) =>
      amended(next, { change: { ...previous.payload.change, ...next.payload.change } }),
  }),
  command(textEdited, {
    label: ({ payload }) => `Change text to ${quoted(payload.text)}`,
    merge: whileHeld,
    compress: true,
  }),
  command(shapesRenamed, {
    label: ({ payload: { name } }) => (name ? `Rename to ${name}` : 'Remove name'),
    merge: whileHeld,
    compress: true,
  }),
]
