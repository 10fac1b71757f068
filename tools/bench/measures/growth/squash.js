import { strict as assert } from 'node:assert'
import { checkpoint, checkpoints, squashSince, subscribeToHistory, undo } from '@backstitch/core'
import { milliseconds } from '../tools.js'
import { checkDoc, createStore, set } from './store.js'

async function timeRounds(rounds, { dropsRedo }) {
  const store = createStore({ x: 0 }, { track: ['doc'], plugins: [checkpoints()] })
  let drops = 0
  subscribeToHistory(store, ({ kind }) => (drops += kind === 'drop' ? 1 : 0), { drops: true })
  store.dispatch(checkpoint('start'))
  const time = await milliseconds(() => {
    for (let x = 1; x <= rounds; x++) {
      if (dropsRedo) [set({ x: -x }), undo()].forEach((action) => store.dispatch(action))
      store.dispatch(set({ x }))
      store.dispatch(squashSince('start', 'Squashed'))
    }
  })
  assert.equal(drops, dropsRedo ? rounds : 0, 'The wrong entries were dropped.')
  store.dispatch(undo())
  checkDoc(store, { x: 0 })
  return time
}

export async function squash(rounds) {
  return {
    squash: await timeRounds(rounds, { dropsRedo: false }),
    squashAndDrop: await timeRounds(rounds, { dropsRedo: true }),
  }
}
