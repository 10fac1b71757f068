import { square } from './drawingCanvas'
import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

const named = (name: string) => ({ ...square(100, 100), id: name, name })

async function deleteInList(editor, name: string) {
  const list = editor.page.getByRole('listbox', { name: 'Shapes' })
  await list.getByRole('option', { name: new RegExp(`: ${name} `) }).click()
  await editor.menu('Edit', 'Delete')
}

test('an undo that cannot bring a shape back names both, and undoes no other step', async ({
  editor,
}) => {
  const boat = { type: 'group', id: 'boat', name: 'Boat', shapes: ['Mainsail', 'Hull'].map(named) }
  const shapes = [boat, ...['Gull', 'Sun'].map(named)]
  await editor.importDocument('drawing', 'Harbour', { version: 2, shapes })
  const colleague = await editor.openColleague()
  for (const each of [editor, colleague]) await each.menu('View', 'Shape list')
  const rowsOf = (each) => each.page.getByRole('listbox', { name: 'Shapes' }).getByRole('option')
  await deleteInList(editor, 'Sun')
  await deleteInList(editor, 'Mainsail')
  await expect(rowsOf(colleague)).toHaveCount(3)
  await deleteInList(colleague, 'Boat')
  await expect(rowsOf(editor)).toHaveText([/: Gull/])

  await editor.undoButton.click()
  const reason = 'Mainsail could not return, as its group is gone'
  await expect(editor.messages).toHaveText(`Could not undo: Delete Mainsail${reason}.`)
  await expect(editor.inspector.getByRole('status')).toContainText(
    new RegExp(`: Delete Mainsail.*${reason}$`),
  )
  await expect(rowsOf(editor)).toHaveText([/: Gull/])
  await expect(editor.undoButton).toHaveAccessibleName('Undo Delete Sun')
  await editor.expectAccessible()
  await editor.inspector.getByRole('tab', { name: 'Logbook' }).click()
  await expect(editor.inspector.getByRole('list', { name: 'Logbook' })).toContainText(reason)
})

test('an undo that removes a task with a colleague’s words says so, and redo returns them', async ({
  editor,
}) => {
  await editor.importFile('List.csv', 'Task\nA')
  const colleague = await editor.openColleague()
  await editor.addTask('Milk')
  await colleague.expectTasks('A', 'Milk')
  await colleague.page.getByLabel('Task title').last().fill('Milk and eggs')
  await editor.expectTasks('A', 'Milk and eggs')

  await editor.undoButton.click()
  await expect(editor.messages).toContainText(
    'Undone: Add “Milk”“Milk and eggs” was removed with a colleague’s changes to it. Redo brings',
  )
  await colleague.expectTasks('A')
  await editor.redoButton.click()
  for (const each of [editor, colleague]) await each.expectTasks('A', 'Milk and eggs')
})

test('details and Compare name the shape, though a colleague has shifted the list', async ({
  editor,
}) => {
  const colleague = await editor.openColleague()
  await colleague.menu('View', 'Shape list')
  await colleague.page.getByRole('listbox', { name: 'Shapes' }).press('End')
  await colleague.menu('Edit', 'Delete')
  await expect(editor.inspector).toContainText('Delete Sky')
  await editor.inspector.getByRole('button', { name: 'Details of Nudge Boat' }).click()
  await expect(editor.inspector.getByText('Mainsail: x', { exact: true })).toBeVisible()

  await editor.inspector.getByRole('button', { name: 'Compare' }).click()
  for (const label of ['Rotate Boat', 'Nudge Boat']) await editor.row(label).click()
  await expect(editor.inspector.getByRole('region', { name: 'Comparison' })).toContainText(
    /Mainsail: x.*Jib: x.*Hull: x/,
  )
})
