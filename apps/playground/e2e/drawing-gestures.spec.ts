import { pathShape, pointsAt } from '../src/drawing/model/create'
import { expectHistory, square, test } from './drawingCanvas'
import { expect } from './editor'

const FIRST = [100, 100, 100, 100]
const SECOND = [300, 100, 100, 100]
const twoSquares = () => [square(100, 100), square(300, 100)]

/** Pulls a handle by so many units of the drawing. */
async function pullHandle(canvas, selector, [dx, dy]) {
  const { x, y, width, height } = await canvas.stage.locator(selector).boundingBox()
  const [origin, end] = [await canvas.onScreen([0, 0]), await canvas.onScreen([dx, dy])]
  const [left, top] = [x + width / 2, y + height / 2]
  await canvas.page.mouse.move(left, top)
  await canvas.page.mouse.down()
  await canvas.page.mouse.move(left + end.x - origin.x, top + end.y - origin.y, { steps: 5 })
  await canvas.page.mouse.up()
}

test('draw, drag, undo, redo and save, with the dirty mark coming and going', async ({
  draw,
  editor,
}) => {
  const canvas = await draw()
  await canvas.button('Rectangle').click()
  await canvas.drag([100, 100], [200, 200])
  await editor.saveAs('Square')
  await expect(editor.saveState).toHaveText('Saved')
  await canvas.drag([150, 150], [250, 300], [350, 150])
  await canvas.expectBoxes(SECOND)
  await expect(editor.saveState).toContainText('Unsaved')
  await editor.undoButton.click()
  await canvas.expectBoxes(FIRST)
  await expect(editor.saveState).toHaveText('Saved')
  await editor.redoButton.click()
  await canvas.expectBoxes(SECOND)
  await expect(editor.saveState).toContainText('Unsaved')
})

test('Escape or undo ends a drag, and a cancelled one keeps the redo stack', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw(square(100, 100))
  await canvas.drag([150, 150], [350, 150])
  await editor.undoButton.click()
  for (const key of ['Escape', 'ControlOrMeta+z']) {
    await canvas.pull([150, 150], [150, 350])
    await canvas.expectBoxes([100, 300, 100, 100])
    await page.keyboard.press(key)
    await canvas.moveTo([500, 500])
    await page.mouse.up()
    await canvas.expectBoxes(FIRST)
    await expectHistory(editor)
    await expect(editor.redoButton).toHaveAccessibleName('Redo Move shape')
  }
})

test('click, Shift-click and rubber band select, and undo brings the selection back', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw(...twoSquares(), square(500, 100))
  await canvas.click([150, 150])
  await expect(canvas.title).toHaveText('Rectangle')
  await canvas.holding('Shift', () => canvas.click([550, 150]))
  await expect(canvas.title).toHaveText('2 shapes')
  await page.keyboard.press('Delete')
  await canvas.expectBoxes(SECOND)
  await expectHistory(editor, 'Delete 2 shapes')
  await expect(canvas.title).toHaveText('2 shapes')
  await canvas.drag([50, 400], [550, 150])
  await expect(canvas.title).toHaveText('3 shapes')
  await canvas.click([800, 500])
  await expect(canvas.title).toHaveText('New shapes')
})

test('handles resize, rotate and move points', async ({ draw, editor }) => {
  const canvas = await draw(square(100, 200), pathShape('line', pointsAt([500, 100], [600, 200])))
  await canvas.click([150, 250])
  await pullHandle(canvas, '[data-x="1"][data-y="1"]', [100, -20])
  await canvas.expectBoxes([100, 200, 200, 80], [500, 100, 100, 100])
  await canvas.holding('Shift', () => pullHandle(canvas, '[data-handle=rotate]', [400, 85]))
  await canvas.expectBoxes([160, 140, 80, 200], [500, 100, 100, 100])
  await canvas.click([550, 150])
  await pullHandle(canvas, '[data-index="0"]', [200, 0])
  await canvas.expectBoxes([160, 140, 80, 200], [600, 100, 100, 100])
  await expectHistory(editor, 'Resize shape', 'Rotate shape', 'Move point')
})

test('keys nudge, duplicate and order, and Alt drags a copy', async ({ draw, editor, page }) => {
  const canvas = await draw(square(100, 100))
  await canvas.click([150, 150])
  for (const key of ['Shift+ArrowDown', 'ControlOrMeta+d', '[']) await page.keyboard.press(key)
  await canvas.holding('Alt', () => canvas.drag([150, 150], [350, 150]))
  await canvas.expectBoxes([116, 126, 100, 100], [100, 110, 100, 100], [300, 110, 100, 100])
  await expectHistory(editor, 'Nudge shape', 'Duplicate shape', 'Send backward', 'Duplicate shape')
})

test('zoom, pan and hover stay out of the history', async ({ draw, editor, page }) => {
  const canvas = await draw(...twoSquares())
  const first = () => canvas.shapes.first().boundingBox()
  const before = await first()
  await canvas.moveTo([150, 150])
  await canvas.holding('Control', () => page.mouse.wheel(0, -100))
  await expect.poll(async () => (await first()).width).toBeGreaterThan(before.width * 1.2)
  const zoomed = await first()
  expect(zoomed.x + zoomed.width / 2).toBeCloseTo(before.x + before.width / 2, -0.5)

  await canvas.button('Pan').click()
  await page.mouse.move(zoomed.x + 10, zoomed.y + 10)
  await page.mouse.down()
  await page.mouse.move(zoomed.x + 90, zoomed.y + 10)
  await page.mouse.up()
  await expect.poll(async () => (await first()).x).toBeCloseTo(zoomed.x + 80, 0)

  await canvas.button('Zoom to fit').click()
  const stage = await canvas.stage.boundingBox()
  await expect.poll(async () => (await first()).x - stage.x).toBeCloseTo(16, -1)
  await canvas.expectBoxes(FIRST, SECOND)
  await expectHistory(editor)
})

test('the shape list does it all by keyboard, in step with the canvas', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw(...twoSquares())
  await editor.menu('View', 'Split')
  const list = page.getByRole('listbox', { name: 'Shapes' })
  await canvas.button('Add ellipse').press('Enter')
  for (const key of ['ArrowDown', 'Shift+ArrowDown', 'Alt+Shift+ArrowRight']) await list.press(key)
  await expect(list.getByRole('option', { selected: true })).toHaveText([/310, 100/, /110, 100/])
  for (const key of ['ControlOrMeta+ArrowUp', 'Space', '}', 'End', 'Delete']) await list.press(key)
  await canvas.expectBoxes([420, 260, 120, 120], [110, 100, 100, 100])
  await expectHistory(editor, 'Draw ellipse', 'Nudge 2 shapes', 'Bring to front', 'Delete shape')
})

test('number fields move, resize and rotate', async ({ draw, editor }) => {
  const canvas = await draw(square(100, 100))
  await canvas.click([150, 150])
  for (const [label, value] of Object.entries({ X: '250', Width: '300', Angle: '90' })) {
    await canvas.field(label).clear()
    await canvas.field(label).pressSequentially(`${value}\n`)
  }
  await canvas.expectBoxes([350, 0, 100, 300])
  await expectHistory(editor, 'Move shape', 'Resize shape', 'Rotate shape')
})

test('a stylus draws with its pressure', async ({ draw, page, context }) => {
  const canvas = await draw()
  const devtools = await context.newCDPSession(page)
  await canvas.button('Pen').click()
  for (const [row, force] of [0.1, 1].entries()) {
    const types = ['mousePressed', ...Array(8).fill('mouseMoved'), 'mouseReleased']
    for (const [step, type] of types.entries()) {
      const place = await canvas.onScreen([100 + step * 20, 100 + row * 100])
      const stylus = { pointerType: 'pen', button: 'left', force }
      await devtools.send('Input.dispatchMouseEvent', { type, ...place, ...stylus })
    }
  }
  await expect(canvas.shapes).toHaveCount(2)
  const [light, heavy] = await canvas.boxes()
  expect(heavy[3]).toBeGreaterThan(light[3] * 1.5)
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true })

  test('one finger drags and types, and a second turns the drag into a pinch', async ({
    draw,
    editor,
    page,
    context,
  }) => {
    const canvas = await draw(square(100, 100))
    const devtools = await context.newCDPSession(page)
    const touch = (type, ...touchPoints) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints })
    const [from, to] = [await canvas.onScreen([150, 150]), await canvas.onScreen([350, 150])]
    await touch('touchStart', from)
    await touch('touchMove', to)
    await touch('touchEnd')
    await canvas.expectBoxes(SECOND)

    await canvas.button('Text').tap()
    await page.touchscreen.tap(from.x, from.y + 100)
    await expect(page.getByLabel('Text on the canvas')).toBeFocused()
    await page.keyboard.type('Hi\n')
    await expect(canvas.shapes.last()).toHaveText('Hi')

    const { width } = await canvas.shapes.first().boundingBox()
    await touch('touchStart', to)
    await touch('touchMove', from)
    await touch('touchStart', from, { x: from.x + 100, y: from.y })
    await touch('touchMove', from, { x: from.x + 200, y: from.y })
    await touch('touchEnd')
    await expect
      .poll(async () => (await canvas.shapes.first().boundingBox()).width / width)
      .toBeCloseTo(2, 1)
    expect((await canvas.boxes())[0]).toEqual(SECOND)

    await canvas.button('Properties').tap()
    await editor.expectAccessible()
    await expectHistory(editor, 'Move shape', 'Add “Hi”')
  })
})

test('both views pass axe with everything selected, in light and dark', async ({
  editor,
  page,
}) => {
  await editor.open()
  await editor.menu('Edit', 'Select all')
  for (const [view, colorScheme] of [
    ['Canvas', 'light'],
    ['Shape list', 'dark'],
  ] as const) {
    await page.emulateMedia({ colorScheme })
    await editor.menu('View', view)
    await editor.expectAccessible()
  }
})
