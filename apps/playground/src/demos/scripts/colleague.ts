import { undo, withHistory } from '@backstitch/core'
import type { UnknownAction } from '@reduxjs/toolkit'
import { editAsColleague } from '../../documents/colleague/simulated'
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

async function undoAround(stage: Stage, theirEdit: UnknownAction, news: string, steps: number) {
  const { tab, scope, dispatch, waitFor, say } = stage
  // #region undo
  await waitFor(dispatch(editAsColleague(tab, theirEdit)))
  await say(news)
  for (let step = 0; step < steps; step++) dispatch(undo({ scope }))
  // #endregion
}

async function inDrawing(stage: Stage) {
  const { tab, getState, edit, add, say } = stage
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
  await undoAround(stage, painting, 'A colleague paints the balloon green. Now you undo twice.', 2)
  return 'You grouped and moved a balloon, a colleague painted it green, and you undid twice. It is back and out of the group, and it is still green.'
}

async function inAnyDocument(stage: Stage) {
  const [mine, theirs] = stage.things
  await stage.add(mine)
  await stage.settle()
  await undoAround(stage, theirs.action, `A colleague adds ${theirs.name}. Now you undo.`, 1)
  return `You added ${mine.name}, a colleague added ${theirs.name}, and you undid. Yours is gone, and theirs has stayed although it came later.`
}

export const colleague: Demo = {
  name: 'Colleague edits',
  source: [
    excerpt('documents/documentHistory.ts', 'colleague'),
    excerpt('demos/scripts/colleague.ts', 'undo'),
  ],
  play: (stage) => (stage.tab.kind === 'drawing' ? inDrawing(stage) : inAnyDocument(stage)),
}
