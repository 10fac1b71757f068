import { createSlice, original, type Draft, type PayloadAction } from '@reduxjs/toolkit'
import type { EditorState } from '../../documents/documentKind'
import { aligned, reordered, type Edge, type Order } from '../model/arrange'
import { newId } from '../model/create'
import { boxAround, centerOf } from '../model/geometry'
import { restyled, type Look } from '../model/look'
import { boundsOf } from '../model/outline'
import { isPath, type Drawing, type Point, type Shape } from '../model/shapes'
import { fitted, frameAround, moved, rotated, scaled, withVertexMoved } from '../model/transform'

/** The selection is a list of ids, and may name shapes that are gone. */
export type DrawingState = EditorState<Drawing, string[]>

/** An edit names its shapes and says how they change, so a macro can aim it at other shapes. */
type ShapesAction<Change = unknown> = PayloadAction<{ ids: string[] } & Change>

export const COPY_OFFSET: Point = { x: 16, y: 16 }

const initialState: DrawingState = { content: { shapes: [] }, selection: [] }

export function shapesWith(shapes: readonly Shape[], ids: readonly string[]): Shape[] {
  const wanted = new Set(ids)
  return shapes.filter((shape) => wanted.has(shape.id))
}

export function toggled(selection: string[], id: string): string[] {
  return selection.includes(id) ? selection.filter((other) => other !== id) : [...selection, id]
}

/** Reading through the draft would make a proxy of every shape, on every step of a drag. */
const shapesOf = (state: Draft<DrawingState>) => original(state).content.shapes

function edit(
  state: Draft<DrawingState>,
  ids: string[],
  prepare: (chosen: Shape[]) => (shape: Shape) => Shape,
) {
  const chosen = new Set(shapesWith(shapesOf(state), ids))
  if (chosen.size === 0) return
  const change = prepare([...chosen])
  state.content = { shapes: shapesOf(state).map((s) => (chosen.has(s) ? change(s) : s)) }
}

function add(state: Draft<DrawingState>, shapes: Shape[]) {
  state.content = { shapes: [...shapesOf(state), ...shapes] }
  state.selection = shapes.map((shape) => shape.id)
}

function move(state: Draft<DrawingState>, { payload }: ShapesAction<{ by: Point }>) {
  edit(state, payload.ids, () => (shape) => moved(shape, payload.by))
}

export const drawingSlice = createSlice({
  name: 'drawing',
  initialState,
  reducers: {
    selected(state, { payload }: PayloadAction<string[]>) {
      state.selection = payload
    },
    shapeAdded(state, { payload }: PayloadAction<Shape>) {
      add(state, [payload])
      // The next stroke follows at once, and handles would be in its way.
      if (payload.type === 'pen') state.selection = []
    },
    shapesPasted(state, { payload }: PayloadAction<Shape[]>) {
      add(state, payload)
    },
    shapesDuplicated: {
      prepare: (ids: string[], by: Point = COPY_OFFSET) => ({
        payload: { ids, copyIds: ids.map(newId), by },
      }),
      reducer(state, { payload }: ShapesAction<{ copyIds: string[]; by: Point }>) {
        const copyIds = new Map(payload.ids.map((id, index) => [id, payload.copyIds[index]!]))
        const copy = (shape: Shape) => ({ ...moved(shape, payload.by), id: copyIds.get(shape.id)! })
        add(state, shapesWith(shapesOf(state), payload.ids).map(copy))
      },
    },
    shapesDeleted(state, { payload }: ShapesAction) {
      const gone = new Set(payload.ids)
      state.content = { shapes: shapesOf(state).filter((shape) => !gone.has(shape.id)) }
      state.selection = state.selection.filter((id) => !gone.has(id))
    },
    shapesMoved: move,
    shapesNudged: move,
    shapesResized(state, { payload }: ShapesAction<{ anchor: Point; scale: Point }>) {
      edit(state, payload.ids, (chosen) => {
        const frame = frameAround(chosen)
        return (shape) => scaled(shape, frame, payload.anchor, payload.scale)
      })
    },
    shapesRotated(state, { payload }: ShapesAction<{ angle: number; pivot?: Point }>) {
      edit(state, payload.ids, (chosen) => {
        const pivot = payload.pivot ?? centerOf(frameAround(chosen))
        return (shape) => rotated(shape, payload.angle, pivot)
      })
    },
    vertexMoved(state, { payload }: ShapesAction<{ index: number; by: Point }>) {
      const { ids, index, by } = payload
      edit(state, ids, () => (shape) => (isPath(shape) ? withVertexMoved(shape, index, by) : shape))
    },
    shapesAligned(state, { payload }: ShapesAction<{ edge: Edge }>) {
      edit(state, payload.ids, (chosen) => {
        const within = boxAround(chosen.map(boundsOf))
        return (shape) => aligned(shape, within, payload.edge)
      })
    },
    shapesOrdered(state, { payload }: ShapesAction<{ order: Order }>) {
      state.content = { shapes: reordered(shapesOf(state), payload.ids, payload.order) }
    },
    shapesStyled(state, { payload }: ShapesAction<{ change: Partial<Look> }>) {
      edit(state, payload.ids, () => (shape) => restyled(shape, payload.change))
    },
    textEdited(state, { payload: { ids, text } }: ShapesAction<{ text: string }>) {
      const rewrite = (shape: Shape) =>
        shape.type === 'text' && shape.text !== text ? fitted({ ...shape, text }) : shape
      edit(state, ids, () => rewrite)
    },
  },
})

export const {
  selected,
  shapeAdded,
  shapesPasted,
  shapesDuplicated,
  shapesDeleted,
  shapesMoved,
  shapesNudged,
  shapesResized,
  shapesRotated,
  vertexMoved,
  shapesAligned,
  shapesOrdered,
  shapesStyled,
  textEdited,
} = drawingSlice.actions
