import { expectHistory, square, test } from './drawingCanvas'
import { expect } from './editor'
import { label, print } from './printer'

test('shapes are grouped, named, moved as one and ungrouped', async ({ draw, editor, page }) => {
  const canvas = await draw(square(100, 100), square(300, 100))
  await canvas.drag([50, 50], [450, 250])
  await canvas.button('Group').click()
  await canvas.field('Name').fill('Pair')
  await editor.expectAccessible()
  await canvas.click([700, 500])

  await canvas.drag([150, 150], [150, 350])
  await canvas.expectBoxes([100, 300, 100, 100], [300, 300, 100, 100])
  await canvas.click([350, 350], 2)
  await expect(canvas.title).toHaveText('Rectangle')
  await page.keyboard.press('Shift+ArrowRight')
  await canvas.expectBoxes([100, 300, 100, 100], [310, 300, 100, 100])

  await canvas.click([150, 350])
  await page.keyboard.press('Control+Shift+g')
  await expect(canvas.title).toHaveText('2 shapes')
  const labels = ['Group 2 shapes', 'Rename to Pair', 'Move Pair', 'Nudge shape', 'Ungroup Pair']
  await expectHistory(editor, ...labels)
})

test('the shape list groups by keyboard, and shows the members', async ({ draw, editor, page }) => {
  await draw(square(100, 100), square(300, 100))
  await editor.menu('View', 'Shape list')
  const list = page.getByRole('listbox', { name: 'Shapes' })
  for (const key of ['Home', 'Shift+End', 'Control+g']) await list.press(key)
  await expect(list.getByRole('option')).toHaveText([/^Group/, /^Rectangle/, /^Rectangle/])
  await list.press('End')
  await expect(list.getByRole('option', { selected: true })).toHaveText(/^Rectangle.*at 100, 100/)
  await editor.expectAccessible()
})

test('what is in a group is printed', async ({ editor }) => {
  const inner = { type: 'group', id: 'inner', shapes: [label(0, 0, 'Deep')] }
  const outer = { type: 'group', id: 'outer', shapes: [inner, label(0, 100, 'Shallow')] }
  await editor.open()
  await editor.importDocument('drawing', 'Nested', { version: 2, shapes: [outer] })
  const [sheet] = await print(editor)
  expect(sheet.text).toContain('Deep Shallow')
})
