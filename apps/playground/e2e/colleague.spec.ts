import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

const expectText = (text, ...editors) =>
  Promise.all(editors.map((editor) => expect(editor.note).toHaveValue(text)))

test('in a note, undo takes back only your own words', async ({ editor }) => {
  await editor.importFile('Joint.txt', '|')
  const colleague = await editor.openColleague()
  await editor.stopClock()
  await editor.note.press('End')
  await colleague.note.press('Home')
  await editor.page.keyboard.type('m')
  await colleague.page.keyboard.type('t')
  await expectText('t|m', editor, colleague)
  await Promise.all([editor.page.keyboard.type('ine'), colleague.page.keyboard.type('heirs')])
  await expectText('theirs|mine', editor, colleague)

  await editor.page.keyboard.press('Control+z')
  await expectText('theirs|', editor, colleague)
  await expect(editor.undoButton).toBeDisabled()
  await Promise.all([editor.redoButton.click(), colleague.undoButton.click()])
  await expectText('|mine', editor, colleague)
})

test('a save by one is a save for both, and a reload keeps them joined', async ({ editor }) => {
  await editor.newDocument('Note')
  const colleague = await editor.openColleague()
  await colleague.note.fill('draft')
  await expect(editor.saveState).toHaveText('Unsaved changes')
  await colleague.saveAs('Joint')
  await expect(editor.activeTab).toHaveText('Joint')

  await Promise.all([editor.reload(), colleague.reload()])
  await editor.note.fill('draft two')
  await expectText('draft two', colleague)
})

test('task edits cross through the server, and undo leaves the other’s', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA\nB')
  const colleague = await editor.openColleague()
  await Promise.all([editor.task('A').check(), colleague.addTask('C')])
  for (const each of [editor, colleague]) await each.expectTasks('[x] A', 'B', 'C')
  await editor.undoButton.click()
  for (const each of [editor, colleague]) await each.expectTasks('A', 'B', 'C')
})

test('both windows end with the same drawing', async ({ editor }) => {
  const colleague = await editor.openColleague()
  const count = await editor.shapes.count()
  await expect(colleague.undoButton).toBeDisabled()
  await colleague.menu('Edit', 'Select all')
  await colleague.menu('Edit', 'Delete')
  await expect(editor.shapes).toHaveCount(0)
  await colleague.undoButton.click()
  await expect(editor.shapes).toHaveCount(count)

  await editor.undoButton.click()
  const contentOf = async (each) => JSON.parse((await each.download('File', 'Export', 'JSON')).text)
  const expected = await contentOf(editor)
  await expect.poll(() => contentOf(colleague)).toEqual(expected)
})
