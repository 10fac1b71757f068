import { textShape } from '../src/drawing/model/create'
import { expectHistory, square, test } from './drawingCanvas'
import { expect } from './editor'

const SQUARE = [100, 100, 100, 100]

test('text that is being typed outlasts a reload and a change of tab', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw()
  const field = page.getByLabel('Text on the canvas')
  await canvas.button('Text').click()
  await canvas.click([100, 100])
  await page.keyboard.type('Fair')
  await editor.reload()
  await expect(field).toBeFocused()
  await page.keyboard.type(' winds')
  await editor.show('Checklist')
  await editor.show('Test')
  await canvas.click([600, 500])
  await expect(canvas.shapes).toHaveText(['Fair winds'])
  await expectHistory(editor, 'Add “Fair winds”')
})

test('text is typed in the canvas that was clicked, of two', async ({ draw, editor, page }) => {
  const canvas = await draw(textShape('Old', { x: 100, y: 100 }))
  await editor.menu('View', 'Split')
  const second = page.getByRole('region', { name: 'Second pane' })
  await second.getByRole('button', { name: 'Canvas' }).click()
  const { x, y, width, height } = await canvas.shapes.last().boundingBox()
  await page.mouse.dblclick(x + width / 2, y + height / 2)
  await expect(second.getByLabel('Text on the canvas')).toBeFocused()
  await page.keyboard.type('New')
  await editor.menu('View', 'Split')
  await expect(canvas.shapes).toHaveText(['New'])
  await expectHistory(editor, 'Change text to “New”')
})

test('placed points outlast a reload and a change of tab or view', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw()
  await canvas.button('Polygon').click()
  await canvas.field('Stroke').selectOption('Dashed')
  await canvas.click([100, 100])
  await editor.reload()
  await canvas.click([400, 200])
  await editor.show('Checklist')
  await editor.show('Test')
  await canvas.click([200, 500])
  for (const view of ['Shape list', 'Canvas', 'Split']) await editor.menu('View', view)
  await editor.expectAccessible()
  await page.keyboard.press('Enter')
  await canvas.expectBoxes([100, 100, 300, 400])
  await expect(canvas.shapes).toHaveAttribute('stroke-dasharray', '9 9')
  await expectHistory(editor, 'Draw polygon')
})

test('Undo and Redo step through the points being placed', async ({ draw, editor, page }) => {
  const canvas = await draw()
  await canvas.button('Rectangle').click()
  await canvas.drag([100, 100], [200, 200])
  await canvas.button('Polyline').click()
  for (const x of [300, 400, 500, 600, 700]) await canvas.click([x, x - 200])
  await page.keyboard.press('Control+z')
  await editor.undoButton.click()
  await editor.menu('Edit', 'Undo Place point')
  await page.keyboard.press('Control+Shift+z')
  await page.keyboard.press('Enter')
  await canvas.expectBoxes(SQUARE, [300, 100, 200, 200])

  await page.keyboard.press('Control+z')
  await canvas.button('Curve').click()
  await canvas.click([300, 300])
  await expect(editor.redoButton).toBeDisabled()
  await page.keyboard.press('Control+y')
  await page.keyboard.press('Control+z')
  await canvas.expectBoxes(SQUARE)
  await expect(editor.redoButton).toHaveAccessibleName('Redo Draw polyline')
})

test('Ctrl+Z in a field undoes the edit, or drops a half-typed number', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw(square(100, 100))
  await canvas.click([150, 150])
  for (const [label, before] of Object.entries({ X: '100', Height: '100', Angle: '0', Name: '' })) {
    await canvas.field(label).selectText()
    await page.keyboard.type('25\n')
    await expect(editor.undoButton).toBeEnabled()
    await page.keyboard.press('Control+z')
    await expect(canvas.field(label)).toHaveValue(before)
    await canvas.expectBoxes(SQUARE)
    await expect(editor.undoButton).toBeDisabled()
    await expect(editor.redoButton).toBeEnabled()
  }

  for (const typed of ['200\n', '300\n', '4']) {
    await canvas.field('X').selectText()
    await page.keyboard.type(typed)
  }
  for (const x of [300, 200, 100]) {
    await page.keyboard.press('Control+z')
    await expect(canvas.field('X')).toHaveValue(String(x))
    await canvas.expectBoxes([x, 100, 100, 100])
  }
})

test('a half-typed number or name outlasts a reload and a change of tab', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw(square(100, 100))
  await canvas.click([150, 150])
  await canvas.field('Name').pressSequentially('Box')
  await canvas.field('X').selectText()
  await page.keyboard.type('25')
  await editor.reload()
  await expect(canvas.field('X')).toHaveValue('25')
  await canvas.field('X').press('End')
  await page.keyboard.type('0')
  await editor.show('Checklist')
  await editor.show('Test')
  await canvas.field('X').press('Enter')
  await canvas.expectBoxes([250, 100, 100, 100])
  await expectHistory(editor, 'Rename to Box', 'Move Box')
})

test('Ctrl+S saves the text or the number that is being typed', async ({ draw, editor, page }) => {
  const canvas = await draw()
  await editor.saveAs('Kept')
  await canvas.button('Text').click()
  await canvas.click([100, 100])
  await page.keyboard.type('Fair winds')
  await page.keyboard.press('Control+s')
  await expect(canvas.shapes).toHaveText(['Fair winds'])
  await expect(editor.saveState).toHaveText('Saved')
  const x = page.getByLabel('X', { exact: true })
  await x.selectText()
  await page.keyboard.type('250')
  await page.keyboard.press('Control+s')
  await expect(editor.undoButton).not.toContainText('Add')
  await expect(editor.saveState).toHaveText('Saved')

  await editor.menu('File', 'Close')
  await editor.menu('File', 'Open recent', 'Kept')
  await expect(canvas.shapes).toHaveText(['Fair winds'])
  await editor.menu('Edit', 'Select all')
  await expect(x).toHaveValue('250')
})
