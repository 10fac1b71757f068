import { expect } from 'vitest'
import { test, valueOf } from './fixtures.js'

test('Ctrl+Z undoes once, and Ctrl+Shift+Z and Ctrl+Y redo', async ({ tab, controls }) => {
  for (const size of [1, 2, 3]) await controls.edit({ size })
  await tab.click('#checkbox')
  const steps = [
    ['Control+z', 2],
    ['Control+z', 1],
    ['Control+Shift+Z', 2],
    ['Control+y', 3],
  ]
  for (const [chord, size] of steps) {
    await tab.press(chord)
    await controls.expect({ size })
  }
})

test('a marked field undoes in the store, and not in the browser too', async ({
  tab,
  controls,
}) => {
  await tab.click('#stored')
  await tab.type('abc')
  await tab.press('Control+z')
  await controls.expect({ text: 'ab', undone: ['Edit'] })
  expect(await valueOf(tab, '#stored')).toBe('ab')
  await tab.press('Control+Shift+Z')
  await controls.expect({ text: 'abc', undone: [] })
})

test('undo in a plain field leaves the store alone, however often', async ({ tab, controls }) => {
  await tab.click('#stored')
  await tab.type('a')
  await tab.click('#plain')
  await tab.type('7')
  for (let presses = 0; presses < 3; presses++) await tab.press('Control+z')
  await tab.type('8')
  await expect.poll(() => valueOf(tab, '#plain')).toMatch(/8$/)
  await controls.expect({ text: 'a', applied: ['Edit'], undone: [] })
})
