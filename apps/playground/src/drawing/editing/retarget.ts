import type { UnknownAction } from '@reduxjs/toolkit'
import { rewrite } from '../../documents/macros/rewrite'
import { newId } from '../model/create'
import { everyItem, itemsWith, shapesIn, withId } from '../model/groups'
import type { Item } from '../model/shapes'
import { selectChosenIds } from './selectors'
import { drawingSlice, shapeAdded, shapesDuplicated, shapesGrouped, shapesPasted } from './slice'
import { shapesRenamed, shapesRotated, textEdited, type DrawingState } from './slice'

/** Each text and each name changes in its own way, and so takes an action of its own. */
function rewritten(action: UnknownAction, items: Item[]): UnknownAction[] | undefined {
  const { was } = action.payload as { was?: string }
  if (!was) return undefined
  if (shapesRenamed.match(action)) {
    return items.map(({ id, name = '' }) =>
      shapesRenamed({ ids: [id], name: rewrite(name, was, action.payload.name) }),
    )
  }
  if (!textEdited.match(action)) return undefined
  const texts = shapesIn(items).filter((shape) => shape.type === 'text')
  return texts.map(({ id, text }) =>
    textEdited({ ids: [id], text: rewrite(text, was, action.payload.text) }),
  )
}

/**
 * Aims a macro at the selection. What the macro itself made is made again under a new id, and its
 * later edits follow; every other shape that it names stands for the selection.
 */
export function retarget(
  state: DrawingState,
): (action: UnknownAction) => UnknownAction | UnknownAction[] {
  const selection = selectChosenIds(state)
  const remade = new Map<string, string[]>()
  const aim = (ids: string[]) => [...new Set(ids.flatMap((id) => remade.get(id) ?? selection))]

  function remake<Made extends Item>(item: Made): Made {
    const copy = withId(item, newId())
    const copies = everyItem([copy])
    everyItem([item]).forEach(({ id }, index) => remade.set(id, [copies[index]!.id]))
    return copy as Made
  }

  function group({ ids, groupId, name }: ReturnType<typeof shapesGrouped>['payload']) {
    const action = shapesGrouped(aim(ids), name)
    remade.set(groupId, [action.payload.groupId])
    return action
  }

  function duplicate({ ids, copyIds, by }: ReturnType<typeof shapesDuplicated>['payload']) {
    const action = shapesDuplicated(aim(ids), by)
    const copies = new Map(action.payload.ids.map((id, i) => [id, action.payload.copyIds[i]!]))
    const copiesOf = (id: string) => aim([id]).map((target) => copies.get(target)!)
    ids.forEach((id, index) => remade.set(copyIds[index]!, copiesOf(id)))
    return action
  }

  function aimed(action: UnknownAction) {
    if (shapeAdded.match(action)) return shapeAdded(remake(action.payload))
    if (shapesPasted.match(action)) return shapesPasted(action.payload.map(remake))
    if (shapesDuplicated.match(action)) return duplicate(action.payload)
    if (shapesGrouped.match(action)) return group(action.payload)
    const payload = action.payload as { ids?: string[] } | undefined
    if (!payload?.ids) return action
    const ids = aim(payload.ids)
    // The recorded pivot was the centre of other shapes.
    if (shapesRotated.match(action)) return shapesRotated({ ids, angle: action.payload.angle })
    const items = itemsWith(state.content.shapes, ids)
    return rewritten(action, items) ?? { ...action, payload: { ...payload, ids } }
  }

  return (action) => {
    const result = aimed(action)
    state = [result].flat().reduce(drawingSlice.reducer, state)
    return result
  }
}
