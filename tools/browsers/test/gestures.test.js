import { expect } from 'vitest'
import { MIDDLE, RIGHT } from '../driver/Tab.js'
import { test, valueOf } from './fixtures.js'

const FAR_AWAY = { x: 900, y: 600 }

/** Points on a slider, whose values run from 0 to 10. */
async function pointsAt(tab, selector, ...values) {
  const points = []
  for (const value of values) {
    points.push(await tab.pointIn(selector, { across: 0.02 + 0.096 * value }))
  }
  return points
}

const rightOf = ({ x, y }, distance) => ({ x: x + distance, y })

/** Types two characters, which are two entries unless a gesture is still open. */
async function typeElsewhere(tab) {
  await tab.click('#stored')
  await tab.type('ab')
}

test('a drag of a slider is one entry, wherever it is let go', async ({ tab, controls }) => {
  await tab.drag(...(await pointsAt(tab, '#slider', 2, 4, 6)), FAR_AWAY)
  await typeElsewhere(tab)
  await controls.expect({ size: 10, text: 'ab', applied: ['Resize', 'Edit', 'Edit'] })
})

test('each drag is an entry of its own', async ({ tab, controls }) => {
  await tab.drag(...(await pointsAt(tab, '#slider', 0, 2, 4)))
  await tab.drag(...(await pointsAt(tab, '#slider', 4, 6, 8)))
  await controls.expect({ size: 8, applied: ['Resize', 'Resize'] })
  await tab.press('Control+z')
  await controls.expect({ size: 4 })
})

test('a handle keeps the pointer that leaves it', async ({ tab, controls }) => {
  const from = await tab.pointIn('#handle')
  await tab.drag(from, { x: from.x + 100, y: 500 }, { x: from.x + 300, y: 600 })
  await tab.moveTo(await tab.pointIn('#handle', { across: 0.2 }))
  await typeElsewhere(tab)
  await controls.expect({ x: 300, applied: ['Move', 'Edit', 'Edit'] })
})

test('Escape cancels the drag of a slider, and the rest of it', async ({ tab, controls }) => {
  const [from, via, later] = await pointsAt(tab, '#slider', 2, 5, 8)
  await tab.pull(from, via)
  await controls.expect({ size: 5 })
  await tab.press('Escape')
  await controls.expect({ size: 0, applied: [] })
  await tab.moveTo(later)
  expect(await valueOf(tab, '#slider')).toBe('0')
  await tab.mouseUp()
  await typeElsewhere(tab)
  await controls.expect({ size: 0, text: 'ab', applied: ['Edit', 'Edit'] })
})

test('a handle can be dragged again after Escape', async ({ tab, controls }) => {
  const from = await tab.pointIn('#handle')
  await tab.pull(from, rightOf(from, 50))
  await controls.expect({ x: 50 })
  await tab.press('Escape')
  await tab.moveTo(rightOf(from, 80))
  await tab.mouseUp()
  await controls.expect({ x: 0, applied: [] })
  await tab.drag(from, rightOf(from, 10), rightOf(from, 30))
  await controls.expect({ x: 30, applied: ['Move'] })
})

test('an undo in mid-drag takes back the drag, and can be redone', async ({ tab, controls }) => {
  const [from, via, later] = await pointsAt(tab, '#slider', 2, 5, 8)
  await tab.pull(from, via)
  await controls.expect({ size: 5 })
  await tab.press('Control+z')
  await tab.moveTo(later)
  await tab.mouseUp()
  await tab.press('Control+y')
  await controls.expect({ size: 5, applied: ['Resize'], undone: [] })
})

for (const [name, button] of Object.entries({ right: RIGHT, middle: MIDDLE })) {
  test(`the ${name} button opens no gesture`, async ({ tab, controls }) => {
    await tab.moveTo(await tab.pointIn('#handle'))
    await tab.mouseDown(button)
    await controls.edit({ text: 'a' })
    await controls.edit({ text: 'ab' })
    await tab.mouseUp(button)
    await controls.expect({ applied: ['Edit', 'Edit'] })
  })
}

test('a drag survives a click of another button', async ({ tab, controls }) => {
  const from = await tab.pointIn('#handle')
  await tab.pull(from, rightOf(from, 20))
  await tab.mouseDown(RIGHT)
  await tab.mouseUp(RIGHT)
  await tab.moveTo(rightOf(from, 40), rightOf(from, 60))
  await tab.mouseUp()
  await typeElsewhere(tab)
  await controls.expect({ x: 60, applied: ['Move', 'Edit', 'Edit'] })
})

test('the steps of a slider by key are one entry, until Tab', async ({ tab, controls }) => {
  await tab.run(() => document.querySelector('#slider').focus())
  // Held together, since a slow machine could put a pause between two presses.
  await tab.press('End+ArrowLeft')
  await tab.press('Tab')
  await controls.edit({ text: 'a' })
  await controls.expect({ size: 9, applied: ['Resize', 'Edit'] })
})

test('a gesture that missed its end loses no later edit on unmount', async ({ tab, controls }) => {
  await tab.moveTo(await tab.pointIn('#careless', { across: 0.02 }))
  await tab.mouseDown(RIGHT)
  await tab.moveTo(FAR_AWAY)
  await tab.mouseUp(RIGHT)
  await typeElsewhere(tab)
  await tab.click('#hide')
  await tab.waitFor('the slider to go', () => !document.querySelector('#careless'))
  await controls.expect({ text: 'ab' })
  await tab.press('Control+z')
  await controls.expect({ text: '', undone: ['Resize'] })
  await tab.press('Control+y')
  await controls.expect({ text: 'ab' })
})
