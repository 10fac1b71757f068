import { expect, test } from './editor'
import { stopAs } from './macros'

test.beforeEach(({ editor }) => editor.open())

test('a macro plays on the selection as one step, and travels as a file', async ({
  editor,
  page,
}) => {
  await editor.importFile('List.csv', 'Task\nA\nB\nC')
  await editor.menu('Macros', 'Record')
  await editor.task('A').check()
  await editor.addTask('Review')
  await stopAs(editor, 'Finish')

  const file = await editor.download('Macros', 'Export', 'Finish')
  await editor.menu('Macros', 'Delete', 'Finish')
  await editor.offerFile(file.name, file.buffer, 'Macros')
  await expect(editor.messages.first()).toContainText('Imported the macro “Finish”')

  await editor.importFile('Other.csv', 'Task\nX\nY\nZ')
  await page.getByRole('button', { name: 'Select or move X' }).click()
  await page.getByRole('button', { name: 'Select or move Z' }).click({ modifiers: ['Shift'] })
  await editor.menu('Macros', 'Play on the selection', 'Finish')
  await editor.expectTasks('[x] X', 'Y', '[x] Z', 'Review')
  await expect(editor.undoButton).toHaveText('Undo Finish')
  await editor.undoButton.click()
  await editor.expectTasks('X', 'Y', 'Z')

  await editor.show('Things to try')
  await editor.menu('Macros')
  await expect(editor.item('Play on the selection')).toBeDisabled()
})

test('a note macro types at the caret', async ({ editor, page }) => {
  await editor.importFile('Lines.txt', 'one\ntwo')
  await page.keyboard.press('Control+Home')
  await editor.menu('Macros', 'Record')
  await page.keyboard.type('- ')
  await stopAs(editor, 'Bullet')
  for (const key of ['ArrowDown', 'Home']) await page.keyboard.press(key)
  await editor.menu('Macros', 'Play on the selection', 'Bullet')
  await expect(editor.note).toHaveValue('- one\n- two')
})

test('a discarded or empty recording leaves no macro', async ({ editor }) => {
  await editor.newDocument('Note')
  await editor.menu('Macros', 'Record')
  await editor.note.fill('text')
  await editor.menu('Macros', 'Discard recording')
  await editor.menu('Macros', 'Record')
  await stopAs(editor, 'Nothing')
  await expect(editor.messages).toContainText('No edit was recorded')
  await editor.menu('Macros')
  for (const name of ['Stop', 'Export']) await expect(editor.item(name)).toBeDisabled()
})

test('a macro that would damage the document is rolled back', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA')
  await editor.menu('Macros', 'Record')
  await editor.addTask('B')
  await stopAs(editor, 'Good')
  const macro = JSON.parse((await editor.download('Macros', 'Export', 'Good')).text)
  macro.actions[0].payload.tasks[0].title = { not: 'text' }
  await editor.offerFile('bad.json', JSON.stringify({ ...macro, name: 'Bad' }), 'Macros')
  await expect(editor.messages).toContainText('Imported')

  await editor.menu('Macros', 'Play on the selection', 'Bad')
  await expect(editor.messages.first()).toContainText('damaged at “content.tasks[2].title”')
  await editor.expectTasks('A', 'B')
  await expect(editor.undoButton).toHaveText('Undo Add “B”')
})
