import { square, test } from './drawingCanvas'
import { expect } from './editor'

test('the keys go on working after a button or a menu', async ({ draw, editor, page }) => {
  const canvas = await draw(square(100, 100), square(300, 100))
  const left = async () => (await canvas.boxes())[0][0]
  const commands = {
    'Select all': () => editor.menu('Edit', 'Select all'),
    'Undo, which is then disabled': () => editor.undoButton.click(),
    'Group, which is then gone': () => canvas.button('Group').click(),
    'Undo, which stays': () => editor.undoButton.click(),
    'Ungroup by key': () => canvas.button('Ungroup').press('Enter'),
    'a button in a toolbar': () => canvas.button('Align top').click(),
    'a dialog': () => editor.saveAs('Two'),
    'Save by key': () => editor.saveButton.press('Enter'),
    'a tab': () => editor.show('Checklist').then(() => editor.show('Two')),
  }
  for (const [name, command] of Object.entries(commands)) {
    await command()
    await expect(canvas.stage, name).toBeFocused()
    const before = await left()
    await page.keyboard.press('ArrowRight')
    await expect.poll(left, name).toBe(before + 1)
  }
})

test('the keys work at the start, and after a toast or the inspector', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw(square(100, 100))
  const expectPicks = async (key, tool) => {
    await page.keyboard.press(key)
    await expect(canvas.button(tool)).toHaveAttribute('aria-pressed', 'true')
  }
  await editor.reload()
  await expectPicks('r', 'Rectangle')
  await page.keyboard.press('Enter')
  await editor.row('Draw rectangle').click()
  await expect(editor.row('Draw rectangle')).toBeFocused()
  await expectPicks('e', 'Ellipse')
  await editor.offerFile('broken.json', '{')
  await editor.messages.getByRole('button', { name: 'Close toast' }).click()
  await expectPicks('l', 'Line')
})

test('the focus comes back to the pane that was in use', async ({ draw, editor, page }) => {
  await draw(square(100, 100), square(300, 100))
  await editor.menu('View', 'Split')
  const list = page.getByRole('listbox', { name: 'Shapes' })
  for (const key of ['Home', 'Shift+End', 'Control+g']) await list.press(key)
  await editor.undoButton.click()
  await expect(list).toBeFocused()
})
