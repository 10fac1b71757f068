import { Editor, expect, test } from './editor'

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

test.describe('the simulated colleague', () => {
  const oneEdit = (editor) => editor.menu('Colleague', 'Have them make one edit')

  test('writes a marked line in a note, which your undo spares', async ({ editor, page }) => {
    await editor.newDocument('Note')
    await editor.note.fill('mine')
    await oneEdit(editor)
    await expectText('mine\nHello from your colleague.', editor)
    await expect(page.getByRole('main').locator('mark')).toHaveText('Hello from your colleague.')
    await editor.expectAccessible()
    await editor.undoButton.click()
    await expectText('\nHello from your colleague.', editor)
    await expect(page.getByRole('main').locator('mark')).toHaveText('Hello from your colleague.')
    await expect(editor.undoButton).toBeDisabled()
  })

  test('adds a marked task through the server', async ({ editor, page }) => {
    await editor.importFile('List.csv', 'Task\nA')
    await editor.task('A').check()
    await oneEdit(editor)
    await editor.expectTasks('[x] A', 'Check the tide table')
    const marked = page.getByRole('listitem').filter({ has: page.locator('.colleague-mark') })
    await expect(marked.getByRole('textbox')).toHaveValue('Check the tide table')
    await editor.undoButton.click()
    await expect(editor.saveState).toHaveText('Saved')
    await editor.menu('File', 'Close')
    await editor.menu('File', 'Open recent', 'List')
    await editor.expectTasks('A', 'Check the tide table')
  })

  test('keeps drawing until stopped', async ({ editor, page }) => {
    const count = await editor.shapes.count()
    await editor.holdTimers(3000)
    await editor.menu('Colleague', 'Have them keep editing')
    await expect(editor.shapes).toHaveCount(count + 1)
    await expect(page.locator('.colleague-mark')).toBeVisible()
    await expect(editor.saveState).toHaveText('Unsaved changes')
    await editor.expectAccessible()
    await page.getByRole('button', { name: 'Stop the colleague' }).click()
    await editor.releaseRequests()
    await expect(page.getByRole('button', { name: 'Stop the colleague' })).toBeHidden()
    await expect(editor.shapes).toHaveCount(count + 1)
  })
})

test('a second window opens the latest documents and says what it is', async ({
  editor,
  context,
}) => {
  const other = new Editor(await context.newPage())
  await other.open()
  await expect(other.tabs).toHaveCount(3)
  const notice = (each) => each.page.getByRole('region', { name: 'About this window' })
  await expect(notice(other)).toContainText('This is a second window')
  await other.expectAccessible()
  await notice(other).getByRole('button', { name: 'Dismiss' }).click()
  await other.reload()
  for (const each of [editor, other]) await expect(notice(each)).toBeHidden()
  await expect(notice(await editor.openColleague())).toContainText('you are the colleague')
})
