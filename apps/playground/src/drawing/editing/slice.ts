import { createSlice, original, type Draft, type PayloadAction } from '@reduxjs/toolkit'
import type { EditorState } from '../../documents/documentKind'
import { aligned, boundsOfAll, reordered, type Edge, type Order } from '../model/arrange'
import { newId } from '../model/create'
import { centerOf } from '../model/geometry'
import { isGroup, itemsWith, mapShapes, replaced, shapesIn, withId } from '../model/groups'
import { restyled, type Look } from '../model/look'
import {
  isPath,
  type Drawing,
  type Group,
  type Item,
  type Point,
  type Shape,
} from '../model/shapes'
import { fitted, frameAround, moved, rotated, scaled, withVertexMoved } from '../model/transform'

/** The selection is a list of ids, and may name items that are gone. */
export type DrawingState = EditorState<Drawing, string[]>

/** An edit names its shapes or groups and says how they change, so a macro can aim it at other shapes. */
type ShapesAction<Change = unknown> = PayloadAction<{ ids: string[] } & Change>

export const COPY_OFFSET: Point = { x: 16, y: 16 }

const initialState: DrawingState = { content: { shapes: [] }, selection: [] }

export function toggled(selection: string[], id: string): string[] {
  return selection.includes(id) ? selection.filter((other) => other !== id) : [...selection, id]
}

/** Reading through the draft would make a proxy of every shape, on every step of a drag. */
const itemsOf = (state: Draft<DrawingState>) => original(state).content.shapes

function replace(
  state: Draft<DrawingState>,
  ids: string[],
  prepare: (chosen: Item[]) => (item: Item) => Item | Item[],
) {
  const chosen = itemsWith(itemsOf(state), ids)
  if (chosen.length === 0) return
  state.content = { shapes: replaced(itemsOf(state), new Set(chosen), prepare(chosen)) }
}

/** An edit of a group is an edit of each shape in it. */
function edit(
  state: Draft<DrawingState>,
  ids: string[],
  prepare: (chosen: Shape[]) => (shape: Shape) => Shape,
) {
  replace(state, ids, (chosen) => {
    const change = prepare(shapesIn(chosen))
    return (item) => mapShapes(item, change)
  })
}

function add(state: Draft<DrawingState>, items: Item[]) {
  state.content = { shapes: [...itemsOf(state), ...items] }
  state.selection = items.map(({ id }) => id)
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
    shapesPasted(state, { payload }: PayloadAction<Item[]>) {
      add(state, payload)
    },
    shapesDuplicated: {
      prepare: (ids: string[], by: Point = COPY_OFFSET) => ({
        payload: { ids, copyIds: ids.map(newId), by },
      }),
      reducer(state, { payload }: ShapesAction<{ copyIds: string[]; by: Point }>) {
        const copyIds = new Map(payload.ids.map((id, index) => [id, payload.copyIds[index]!]))
        const copies = itemsWith(itemsOf(state), payload.ids)
          .map((item) => withId(item, copyIds.get(item.id)!))
          .map((copy) => mapShapes(copy, (shape) => moved(shape, payload.by)))
        add(state, copies)
      },
    },
    shapesDeleted(state, { payload }: ShapesAction) {
      const gone = new Set(payload.ids)
      replace(state, payload.ids, () => () => [])
      state.selection = state.selection.filter((id) => !gone.has(id))
    },
    shapesGrouped: {
      prepare: (ids: string[], name?: string) => ({
        payload: { ids, groupId: newId(), ...(name && { name }) },
      }),
      reducer(state, { payload }: ShapesAction<{ groupId: string; name?: string }>) {
        const { ids, groupId: id, name } = payload
        replace(state, ids, (shapes) => {
          const group: Group = { type: 'group', id, ...(name && { name }), shapes }
          state.selection = [id]
          return (item) => (item === shapes.at(-1) ? group : [])
        })
      },
    },
    shapesUngrouped(state, { payload }: ShapesAction) {
      const membersOf = (item: Item) => (isGroup(item) ? item.shapes : item)
      replace(state, payload.ids, (chosen) => {
        state.selection = chosen.flatMap(membersOf).map(({ id }) => id)
        return membersOf
      })
    },
    shapesRenamed(state, { payload: { ids, name } }: ShapesAction<{ name: string }>) {
      replace(state, ids, () => (item) => ({ ...item, name }))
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
      replace(state, payload.ids, (chosen) => {
        const within = boundsOfAll(chosen)
        return (item) => aligned(item, within, payload.edge)
      })
    },
    shapesOrdered(state, { payload }: ShapesAction<{ order: Order }>) {
      state.content = { shapes: reordered(itemsOf(state), payload.ids, payload.order) }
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
  shapesGrouped,
  shapesUngrouped,
  shapesRenamed,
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
