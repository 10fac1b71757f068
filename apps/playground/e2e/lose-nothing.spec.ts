import { Editor, expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

const expectSaveState = (text, ...editors) =>
  Promise.all(editors.map((editor) => expect(editor.saveState).toHaveText(text)))

async function savedNote(editor, text) {
  await editor.importFile('Joint.txt', text)
  await editor.saveAs('Joint')
}

async function type(editor, key, text) {
  await editor.note.press(key)
  await editor.page.keyboard.insertText(text)
}

async function reopen(editor, title) {
  await editor.menu('File', 'Open recent', title)
  await expect(editor.activeTab).toHaveText(title)
}

test('a save from a second window merges, or asks if the edits clash', async ({
  editor,
  context,
}) => {
  await savedNote(editor, '|')
  const other = new Editor(await context.newPage())
  await other.open()
  await other.menu('File', 'Open')
  await other.dialog.getByRole('button', { name: 'Joint' }).click()

  async function saveBoth() {
    await editor.saveButton.click()
    await expectSaveState('Saved', editor)
    await other.saveButton.click()
  }
  await type(editor, 'Home', 'one')
  await type(other, 'End', 'two')
  await saveBoth()
  for (const each of [editor, other]) await expect(each.note).toHaveValue('one|two')
  await expectSaveState('Saved', editor, other)

  await type(editor, 'End', 'A')
  await type(other, 'End', 'B')
  await saveBoth()
  await expect(other.dialog.getByRole('radio', { name: 'Merge' })).toBeChecked()
  await other.expectAccessible()
  await other.answer('Save')
  for (const each of [editor, other]) await expect(each.note).toHaveValue(/^one\|two(AB|BA)$/)
  await expectSaveState('Saved', editor, other)
})

test('closing a task list waits for its requests, and spares a colleague’s task', async ({
  editor,
}) => {
  await editor.importFile('List.csv', 'Task\nA')
  const colleague = await editor.openColleague()
  await editor.holdRequests()
  await editor.task('A').check()
  await editor.menu('File', 'Close')
  await expect(editor.dialog.getByRole('button')).toHaveText(['Cancel'])
  await editor.expectAccessible()
  await colleague.addTask('B')
  await expectSaveState('Saved', colleague)

  await editor.releaseRequests()
  await expect(editor.tabs).toHaveCount(3)
  await reopen(editor, 'List')
  for (const each of [editor, colleague]) await each.expectTasks('[x] A', 'B')
})

test('a refused task keeps the list open and what was typed', async ({ editor, page }) => {
  await editor.importFile('List.csv', 'Task\nA')
  await editor.awaitStartUp()
  await editor.setServer('Failures', 'Refuse every other edit')
  await editor.holdRequests()
  await editor.addTask('Precious')
  await editor.menu('File', 'Close')
  await expect(editor.dialog).toBeVisible()
  await editor.releaseRequests()
  await editor.expectTasks('A')

  const refused = page.getByRole('group', { name: 'Refused edit' })
  await expect(refused).toContainText('Precious')
  await expect(editor.messages).toHaveCSS('opacity', '1')
  await editor.expectAccessible()
  await refused.getByRole('button', { name: 'Retry' }).click()
  await expectSaveState('Saved', editor)
  await editor.expectTasks('A', 'Precious')
  await expect(refused).toBeHidden()
})

test('closing asks about a refused task, and Save sends it again', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA')
  await editor.setServer('Failures', 'Refuse every edit')
  await editor.addTask('Precious')
  await expect(editor.messages).toContainText('was refused')
  await editor.setServer('Failures', 'None')
  await editor.menu('File', 'Close')
  await editor.answer('Save')
  await expect(editor.tabs).toHaveCount(3)
  await reopen(editor, 'List')
  await editor.expectTasks('A', 'Precious')
})

test('a colleague’s Revert leaves your unsaved text alone', async ({ editor }) => {
  await savedNote(editor, 'saved')
  const colleague = await editor.openColleague()
  await type(editor, 'End', ' mine')
  await expect(colleague.note).toHaveValue('saved mine')
  await colleague.menu('File', 'Revert')
  await expect(colleague.dialog).toContainText('you leave the shared document')
  await colleague.expectAccessible()
  await colleague.answer('Don’t save')
  await expect(colleague.note).toHaveValue('saved')

  await editor.saveButton.click()
  for (const each of [colleague, editor]) await expect(each.note).toHaveValue('saved mine')
})

test('a lower undo limit asks before it drops steps', async ({ editor }) => {
  const steps = editor.inspector.getByRole('slider')
  const count = await steps.getAttribute('max')
  await editor.menu('Edit', 'Undo limit', 'Single level')
  await expect(editor.dialog).toContainText(`${Number(count) - 1} steps of “Evening sail”`)
  await editor.expectAccessible()
  await editor.answer('Cancel')
  await expect(steps).toHaveAttribute('max', count)
})

test('a lower undo limit asks about a branch too', async ({ editor }) => {
  await editor.menu('File', 'Close all')
  await editor.importFile('List.csv', 'Task\nA\nB')
  for (const title of ['A', 'B']) await editor.task(title).check()
  await editor.inspector.getByRole('slider').press('Home')
  await editor.addTask('C')
  await editor.menu('Edit', 'Undo limit', 'Single level')
  await expect(editor.dialog.getByRole('listitem')).toHaveText([/branches of “List”/])
})

test('an undo during a colleague’s slow save leaves the note unsaved', async ({ editor }) => {
  await savedNote(editor, 'old')
  const colleague = await editor.openColleague()
  await type(editor, 'End', ' new')
  await expect(colleague.note).toHaveValue('old new')
  await colleague.holdRequests()
  await colleague.saveButton.click()
  await editor.undoButton.click()
  await expectSaveState('Saved', editor)

  await colleague.releaseRequests()
  await expectSaveState('Unsaved changes', editor, colleague)
  await editor.redoButton.click()
  await expectSaveState('Saved', editor, colleague)
})

test('when both undo to the saved drawing, both show it as saved', async ({ editor }) => {
  const colleague = await editor.openColleague()
  const count = await editor.shapes.count()
  await editor.undoButton.click()
  await expectSaveState('Unsaved changes', editor, colleague)
  await colleague.menu('Edit', 'Select all')
  await colleague.menu('Edit', 'Delete')
  await expect(editor.shapes).toHaveCount(0)
  await colleague.undoButton.click()
  await expect(editor.shapes).not.toHaveCount(0)
  await editor.redoButton.click()
  await expect(colleague.shapes).toHaveCount(count)
  await expectSaveState('Saved', editor, colleague)
})

test('a reload keeps an edit that had yet to reach the colleague', async ({ editor, page }) => {
  page.on('dialog', (dialog) => dialog.accept())
  await editor.importFile('Joint.txt', '|')
  const colleague = await editor.openColleague()
  await editor.holdTimers(100)
  await type(editor, 'Home', 'a')
  await type(editor, 'End', 'b')
  await type(colleague, 'Home', 'c')
  await expect(colleague.note).not.toHaveValue(/b/)
  await editor.reload()
  for (const each of [editor, colleague]) await expect(each.note).toHaveValue(/^(ca|ac)\|b$/)
})

test('the inspector offers only the document in sight', async ({ editor }) => {
  await expect(editor.inspector.getByRole('slider')).toBeVisible()
  await expect(editor.inspector.getByRole('combobox')).toHaveCount(0)
})

test('a macro that has nothing to act on says so', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA')
  await editor.menu('Macros', 'Record')
  await editor.task('A').check()
  await editor.menu('Macros', 'Stop')
  await editor.answer('Save')
  await editor.importFile('Other.csv', 'Task\nB')
  await editor.menu('Macros', 'Play on the selection', 'Macro 1')
  await expect(editor.messages).toContainText('changed nothing. Select something first.')
})
