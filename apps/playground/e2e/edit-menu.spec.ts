import { expect, test } from './editor'

test.use({ permissions: ['clipboard-read', 'clipboard-write'] })
test.beforeEach(({ editor }) => editor.open())

test('Undo and Redo show their label and keys', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nMilk')
  await editor.task('Milk').check()
  await editor.menu('Edit')
  await expect(editor.item('Undo Tick “Milk”')).toHaveText('Undo Tick “Milk” Ctrl+Z')
  await expect(editor.item('Redo')).toBeDisabled()
  await editor.item('Undo Tick “Milk”').click()
  await editor.expectTasks('Milk')
  await editor.menu('Edit', 'Redo Tick “Milk”')
  await editor.expectTasks('[x] Milk')
})

test('the clipboard items work on a note, and give the focus back', async ({ editor, page }) => {
  await editor.newDocument('Note')
  await page.keyboard.type('ab')
  await editor.menu('Edit')
  for (const name of ['Cut', 'Copy', 'Delete']) await expect(editor.item(name)).toBeDisabled()
  await editor.item('Select all').click()
  await editor.menu('Edit', 'Copy')
  await page.keyboard.press('End')
  await editor.menu('Edit', 'Paste')
  await expect(editor.note).toHaveValue('abab')

  await page.keyboard.press('Shift+ArrowLeft')
  await editor.menu('Edit', 'Cut')
  await expect(editor.undoButton).toHaveText('Undo Cut')
  await page.keyboard.press('Home')
  await page.keyboard.press('Control+v')
  await expect(editor.note).toHaveValue('baba')
  await expect(editor.undoButton).toHaveText('Undo Paste “b”')

  await editor.menu('Edit', 'Select all')
  await editor.menu('Edit', 'Delete')
  await expect(editor.note).toHaveValue('')
})

test('the clipboard keys work on tasks, which paste into a note', async ({ editor, page }) => {
  await editor.importFile('List.csv', 'Task,Done\nMilk,no\nEggs,no')
  await editor.task('Milk').check()
  for (const key of ['Control+c', 'Control+v']) await page.keyboard.press(key)
  await editor.expectTasks('[x] Milk', 'Eggs', '[x] Milk')
  await page.keyboard.press('Delete')
  await editor.expectTasks('[x] Milk', 'Eggs')
  for (const key of ['Control+a', 'Control+x']) await page.keyboard.press(key)
  await editor.expectTasks()
  await expect(editor.undoButton).toHaveText('Undo Cut')

  await editor.newDocument('Note')
  await page.keyboard.press('Control+v')
  await expect(editor.note).toHaveValue('- [x] Milk\n- [ ] Eggs')
})

test('the undo limit covers new documents, and single-level undo toggles', async ({
  editor,
  page,
}) => {
  await editor.menu('Edit', 'Undo limit', '10 steps')
  await editor.answer('Drop steps')
  await editor.newDocument('Note')
  await editor.stopClock()
  await page.keyboard.type('a b c d e f g h i j k l ')
  for (let n = 0; n < 12; n++) await page.keyboard.press('Control+z')
  await expect(editor.note).toHaveValue('a b ')

  await editor.menu('Edit', 'Undo limit', 'Single level')
  await editor.answer('Drop steps')
  await page.keyboard.type('x y')
  for (const text of ['a b x ', 'a b x y', 'a b x ']) {
    await page.keyboard.press('Control+z')
    await expect(editor.note).toHaveValue(text)
  }
  await expect(editor.undoButton).toBeDisabled()
})

test('the menus can be worked by keyboard alone', async ({ editor, page }) => {
  const focused = page.locator(':focus')
  const press = async (key, lands) => {
    await page.keyboard.press(key)
    await expect(focused).toHaveText(lands)
  }
  await press('F10', 'File')
  await press('ArrowRight', 'Edit')
  await press('ArrowLeft', 'File')
  await press('ArrowDown', 'New')
  await press('ArrowRight', 'Drawing')
  await press('n', 'Note')
  await editor.expectAccessible()
  await page.keyboard.press('Enter')
  await expect(editor.note).toBeFocused()

  await page.keyboard.type('w')
  await press('F10', 'File')
  await press('ArrowRight', 'Edit')
  await press('Enter', 'Undo Type “w” Ctrl+Z')
  await page.keyboard.press('Enter')
  await expect(editor.note).toHaveValue('')
  await expect(editor.note).toBeFocused()
})
