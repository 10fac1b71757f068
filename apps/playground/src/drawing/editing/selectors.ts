import { createSelector, lruMemoize } from '@reduxjs/toolkit'
import { shallowEqual } from 'react-redux'
import type { Shape } from '../model/shapes'
import { shapesWith, type DrawingState } from './slice'

export const selectShapes = (state: DrawingState): Shape[] => state.content.shapes

/** The selected shapes that exist, back to front. */
export const selectChosen = createSelector(
  [selectShapes, (state: DrawingState) => state.selection],
  shapesWith,
)

export const selectChosenIds = createSelector(
  [selectChosen],
  (shapes) => shapes.map((shape) => shape.id),
  { memoize: lruMemoize, memoizeOptions: { resultEqualityCheck: shallowEqual } },
)
