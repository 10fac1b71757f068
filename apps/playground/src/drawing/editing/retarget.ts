import type { UnknownAction } from '@reduxjs/toolkit'
import { newId } from '../model/create'
import type { Shape } from '../model/shapes'
import { selectChosenIds } from './selectors'
import {
  shapeAdded,
  shapesDuplicated,
  shapesPasted,
  shapesRotated,
  type DrawingState,
} from './slice'

/**
 * Aims a macro at the selection. What the macro itself made is made again under a new id, and its
 * later edits follow; every other shape that it names stands for the selection.
 */
export function retarget(state: DrawingState): (action: UnknownAction) => UnknownAction {
  const selection = selectChosenIds(state)
  const remade = new Map<string, string[]>()
  const aim = (ids: string[]) => [...new Set(ids.flatMap((id) => remade.get(id) ?? selection))]

  function remake(shape: Shape): Shape {
    const id = newId()
    remade.set(shape.id, [id])
    return { ...shape, id }
  }

  function duplicate({ ids, copyIds, by }: ReturnType<typeof shapesDuplicated>['payload']) {
    const action = shapesDuplicated(aim(ids), by)
    const copies = new Map(action.payload.ids.map((id, i) => [id, action.payload.copyIds[i]!]))
    const copiesOf = (id: string) => aim([id]).map((target) => copies.get(target)!)
    ids.forEach((id, index) => remade.set(copyIds[index]!, copiesOf(id)))
    return action
  }

  return (action) => {
    if (shapeAdded.match(action)) return shapeAdded(remake(action.payload))
    if (shapesPasted.match(action)) return shapesPasted(action.payload.map(remake))
    if (shapesDuplicated.match(action)) return duplicate(action.payload)
    const payload = action.payload as { ids?: string[] } | undefined
    if (!payload?.ids) return action
    const ids = aim(payload.ids)
    // The recorded pivot was the centre of other shapes.
    if (shapesRotated.match(action)) return shapesRotated({ ids, angle: action.payload.angle })
    return { ...action, payload: { ...payload, ids } }
  }
}
