import { Editor, expect, test } from './editor'

test.beforeEach(({ editor, page }) => {
  page.on('dialog', (dialog) => dialog.accept())
  return editor.open()
})

test('a reload brings back tabs, unsaved edits and every history', async ({ editor, page }) => {
  const shapes = await editor.shapes.count()
  const lastStep = await editor.undoButton.innerText()
  await editor.undoButton.click()
  await editor.menu('View', 'Theme', 'Dark')
  await editor.newDocument('Note')
  await editor.menu('View', 'Split')
  await editor.stopClock()
  await page.keyboard.type('one two three')
  await page.keyboard.press('Control+z')
  await editor.reload()

  await expect(editor.tabs).toHaveCount(4)
  await expect(editor.activeTab).toHaveText('Note 1(unsaved)')
  await expect(page.getByRole('region', { name: 'Second pane' })).toBeVisible()
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await expect(editor.note).toHaveValue('one two ')
  await editor.redoButton.click()
  await expect(editor.note).toHaveValue('one two three')

  await editor.tabs.first().click()
  await editor.redoButton.click()
  await expect(editor.undoButton).toHaveText(lastStep)
  await expect(editor.shapes).toHaveCount(shapes)
  await expect(editor.saveState).toHaveText('Saved')
})

test('an unlimited history is not cut by a reload', async ({ editor, page }) => {
  await editor.menu('Edit', 'Undo limit', 'Unlimited')
  await editor.newDocument('Note')
  await editor.stopClock()
  await page.keyboard.type('a '.repeat(105))
  await editor.reload()
  for (let n = 0; n < 105; n++) await page.keyboard.press('Control+z')
  await expect(editor.note).toHaveValue('')
})

test('a task edit that a reload cut off still reaches the server', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA')
  await editor.setServer('Latency', '5000 ms')
  await editor.addTask('B')
  await editor.addTask('C')
  await editor.reload()
  await editor.undoButton.click()
  await expect(editor.saveState).toHaveText('Saved')
  await editor.menu('File', 'Close')
  await editor.menu('File', 'Open recent', 'List')
  await editor.expectTasks('A', 'B')
})

test('a second window keeps a workspace of its own', async ({ editor, context }) => {
  const other = new Editor(await context.newPage())
  await other.open()
  await other.newDocument('Drawing')
  await editor.newDocument('Note')
  await Promise.all([editor.reload(), other.reload()])
  await expect(other.tabs).toHaveText(['Evening sail', 'Things to try', 'Checklist', 'Drawing 1'])
  await expect(editor.activeTab).toHaveText('Note 1')
})

test('a stored workspace that cannot be read is reported at start', async ({ page, context }) => {
  await page.evaluate(async () => {
    const request = indexedDB.open('backstitch-workspace')
    await new Promise((resolve) => (request.onsuccess = resolve))
    const transaction = request.result.transaction('windows', 'readwrite')
    transaction.objectStore('windows').put('{"format":', 'window-2')
    await new Promise((resolve) => (transaction.oncomplete = resolve))
  })
  const other = new Editor(await context.newPage())
  await other.open()
  await expect(other.messages).toContainText('Your workspace could not be loaded or stored')
  await other.newDocument('Note')
})
