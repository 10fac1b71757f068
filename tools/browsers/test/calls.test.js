import { expect } from 'vitest'
import { test } from './fixtures.js'

const readCalls = (tab) => tab.run(() => window.app.calls.read())

test('a request that a reload cuts off is no refusal, and is made again', async ({
  tab,
  controls,
  task,
}) => {
  await controls.load({ calls: task.id })
  await tab.run(() => ['a', 'b'].forEach(window.app.calls.add))
  await controls.load({ calls: task.id, visit: 2 })
  const expected = { words: ['a', 'b'], pendingEffects: 2, attempts: 2, keys: 1 }
  await expect.poll(() => readCalls(tab)).toEqual(expected)
})

test('a draft that is committed as the page is hidden is kept', async ({ tab, controls, task }) => {
  await controls.load({ calls: task.id })
  await tab.run(() => window.app.calls.addWhenHidden('draft'))
  await controls.load({ calls: task.id, visit: 2 })
  await expect.poll(() => readCalls(tab)).toMatchObject({ words: ['draft'], pendingEffects: 1 })
})
