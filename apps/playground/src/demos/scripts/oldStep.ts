import { revert } from '@backstitch/core'
import type { Demo } from '../demo'
import { excerpt } from '../excerpt'

export const oldStep: Demo = {
  name: 'Revert an old step',
  source: [excerpt('demos/scripts/oldStep.ts', 'revert')],
  async play({ dispatch, things: [first, second, third], add }) {
    // #region revert
    const entry = await add(first)
    await add(second)
    await add(third)
    // Takes back that one entry, and keeps the later ones.
    dispatch(revert(entry.id))
    // #endregion
    return `You added three things and reverted the first: ${first.name} is gone, while ${second.name} and ${third.name} stay. Every row of the history has a Revert button.`
  },
}
