// Where the browser has plans of its own for a press on a handle.
import { expect } from 'vitest'
import { test } from './fixtures.js'

test.beforeEach(({ controls }) => controls.load({ handles: true }))

async function dragRight(tab, selector) {
  const { x, y } = await tab.pointIn(selector)
  await tab.drag(...[0, 10, 20, 40, 60].map((distance) => ({ x: x + distance, y })))
}

const CONTENT = {
  'an image': '#image',
  'a link': '#link',
  'a handle that is a link': '#linkHandle',
  'selected text': '#selected',
}

for (const [name, selector] of Object.entries(CONTENT)) {
  test(`a drag from ${name} moves the handle, and follows no link`, async ({ tab, controls }) => {
    await tab.run(() => getSelection().selectAllChildren(document.querySelector('#selected')))
    await dragRight(tab, selector)
    await controls.expect({ x: 60, applied: ['Move'] })
    expect(await tab.run(() => location.hash)).toBe('')
  })
}

test('a click still follows a handle that is a link', async ({ tab }) => {
  await tab.click('#linkHandle')
  await expect.poll(() => tab.run(() => location.hash)).toBe('#followed')
})

for (const [where, selector] of Object.entries({ in: '#draggable', around: '#inDraggable' })) {
  test(`a draggable element ${where} a handle still begins drag-and-drop`, async ({ tab }) => {
    await dragRight(tab, selector)
    await expect.poll(() => tab.run(() => document.title)).toBe('Dragged')
  })
}

test('a press under pointer lock is one entry', async ({ tab, controls }) => {
  await tab.click('#locked')
  await tab.waitFor('the lock', () => document.pointerLockElement !== null)
  for (let presses = 0; presses < 2; presses++) {
    await tab.mouseDown()
    await tab.mouseUp()
  }
  await controls.expect({ size: 4, applied: ['Turn', 'Turn'] })
  await tab.run(() => document.exitPointerLock())
})
