import { expect, test } from './editor'
import { press } from './macros'

async function shareNote(editor) {
  await editor.open()
  await editor.importFile('Fruit.txt', 'apple pie')
  const colleague = await editor.openColleague()
  await editor.note.press('Control+End')
  return async function writeAbove() {
    await colleague.note.press('Control+Home')
    await colleague.page.keyboard.type('Oh, an ')
    await expect(editor.note).toHaveValue(/^Oh, an apple/)
  }
}

test('a selection stays with its words while a menu has the focus', async ({ editor, page }) => {
  const writeAbove = await shareNote(editor)
  await press(page, 'Control+Shift+ArrowLeft')
  await editor.menu('Edit')
  await writeAbove()
  await editor.item('Delete').click()
  await expect(editor.note).toHaveValue('Oh, an apple ')
})

test('undo brings the caret to its place after a colleague’s words', async ({ editor, page }) => {
  const writeAbove = await shareNote(editor)
  await press(page, 's')
  await writeAbove()
  await press(page, 'Control+z', '!')
  await expect(editor.note).toHaveValue('Oh, an apple pie!')
})

test('undo selects the words that it brings back, after a colleague’s', async ({
  editor,
  page,
}) => {
  const writeAbove = await shareNote(editor)
  await press(page, 'Control+Shift+ArrowLeft', 'x')
  await writeAbove()
  await press(page, 'Control+z', '!')
  await expect(editor.note).toHaveValue('Oh, an apple !')
})
