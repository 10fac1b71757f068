import { undo, withHistory } from '@backstitch/core'
import { editAsColleague, takeColleagueTurn } from '../../documents/colleague/simulated'
import { selectBody } from '../../documents/selectors'
import {
  selected,
  shapesGrouped,
  shapesMoved,
  shapesPasted,
  shapesStyled,
} from '../../drawing/editing/slice'
import { everyItem } from '../../drawing/model/groups'
import type { Drawing } from '../../drawing/model/shapes'
import type { Demo } from '../demo'
import { excerpt } from '../excerpt'
import { drawBalloon } from '../figures'
import type { Stage } from '../stage'

const GREEN = '#2fc99b'

async function inDrawing({ tab, scope, dispatch, getState, edit, add, say }: Stage) {
  const { shapes } = selectBody(getState(), tab).content as Drawing
  const copies = everyItem(shapes).filter(({ name }) => name === 'Basket').length
  const { envelope, basket } = drawBalloon(copies)
  const action = withHistory(shapesPasted([envelope, basket]), { label: 'Draw Balloon' })
  await add({ name: 'a red balloon and its basket', action })

  // Handles would cover the colleague's mark, here and once the undo has put the selection back.
  edit(selected([]))
  const grouping = shapesGrouped([envelope.id, basket.id], 'Airship')
  edit(grouping)
  edit(shapesMoved({ ids: [grouping.payload.groupId], by: { x: 240, y: -100 } }))
  await say('You group the two, and move the group.')

  edit(selected([]))
  const painting = shapesStyled({ ids: [envelope.id], change: { fillColor: GREEN } })
  // #region undo
  await dispatch(editAsColleague(tab, painting))
  await say('A colleague paints the balloon green.')
  dispatch(undo({ scope })) // the move
  dispatch(undo({ scope })) // the grouping
  // #endregion
  return 'You grouped and moved a balloon, a colleague painted it green, and you undid twice. It is back and out of the group, and it is still green.'
}

async function inAnyDocument({ tab, scope, dispatch, things: [mine], add, say, settle }: Stage) {
  await add(mine)
  await settle()
  await Promise.all([dispatch(takeColleagueTurn(tab)), say('A colleague makes an edit.')])
  await say('You undo.')
  dispatch(undo({ scope }))
  return `You added ${mine.name}, a colleague made an edit, and you undid. Yours is gone, and theirs has stayed although it came later.`
}

export const colleague: Demo = {
  name: 'Colleague edits',
  source: [
    excerpt('documents/documentHistory.ts', 'colleague'),
    excerpt('demos/scripts/colleague.ts', 'undo'),
  ],
  play: (stage) => (stage.tab.kind === 'drawing' ? inDrawing(stage) : inAnyDocument(stage)),
}
