import { createSelector, lruMemoize } from '@reduxjs/toolkit'
import { shallowEqual } from 'react-redux'
import { itemsWith, shapesIn } from '../model/groups'
import type { Item } from '../model/shapes'
import type { DrawingState } from './slice'

export const selectItems = (state: DrawingState): Item[] => state.content.shapes

/** Every shape, in a group or not, back to front. */
export const selectShapes = createSelector([selectItems], shapesIn)

/** The selected shapes and groups that exist, back to front. */
export const selectChosenItems = createSelector(
  [selectItems, (state: DrawingState) => state.selection],
  itemsWith,
)

/** The selected shapes, and those in the selected groups. */
export const selectChosen = createSelector([selectChosenItems], shapesIn)

export const selectChosenIds = createSelector(
  [selectChosenItems],
  (items) => items.map(({ id }) => id),
  { memoize: lruMemoize, memoizeOptions: { resultEqualityCheck: shallowEqual } },
)
