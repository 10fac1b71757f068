import { CanvasDriver, square } from './drawingCanvas'
import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

test('a row’s Revert says what a colleague has changed since', async ({ editor }) => {
  const colleague = await editor.openColleague()
  await new CanvasDriver(colleague.page).drag([330, 540], [430, 560])
  await expect(editor.inspector).toContainText('Move Boat')
  await editor.inspector.getByRole('searchbox').fill('Nudge')
  const row = editor.inspector.getByRole('listitem').filter({ hasText: 'Nudge Boat' })
  await row.getByRole('button', { name: 'Revert this entry' }).click()
  await expect(editor.inspector.getByText('Boat was moved since', { exact: true })).toHaveCount(1)
  await expect(editor.messages).toContainText('Boat was moved since.')
})

test('a conflict in a task list names the task', async ({ editor, page }) => {
  await editor.importFile('List.csv', 'Task\nA')
  const colleague = await editor.openColleague()
  await page.getByLabel('Task title').fill('Mine')
  await colleague.expectTasks('Mine')
  await colleague.page.getByLabel('Task title').fill('Theirs')
  await editor.expectTasks('Theirs')
  await editor.undoButton.click()
  await expect(editor.messages).toContainText('“Theirs” was renamed since')
})

test('a row under the pointer is previewed, and nothing moves', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA')
  await editor.task('A').check()
  const preview = editor.inspector.getByRole('figure')
  await expect(preview).toContainText('☑ A')
  await editor.row('Start').hover()
  await expect(preview).toContainText('☐ A')
  await editor.expectTasks('[x] A')
})

test('a checkpoint flags its row, also after a reload', async ({ editor }) => {
  await editor.menu('Edit', 'Add checkpoint')
  await editor.dialog.getByLabel('Name').fill('First draft')
  await editor.answer('Save')
  await editor.reload()
  await expect(editor.row('Add title')).toContainText('First draft')
})

test('a large drawing is previewed only at other steps than the present', async ({ editor }) => {
  const shapes = Array.from({ length: 201 }, (_, index) => square(index, 0))
  await editor.importDocument('drawing', 'Large', { shapes })
  await editor.menu('Edit', 'Select all')
  await editor.page.getByRole('application', { name: 'Canvas' }).press('ArrowDown')
  const preview = editor.inspector.getByRole('figure')
  await expect(preview).toContainText('201 shapes')
  await editor.row('Start').hover()
  await expect(preview.locator('[data-shape]')).toHaveCount(201)
})
