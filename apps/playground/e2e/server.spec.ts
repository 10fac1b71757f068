import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

async function reopen(editor, title) {
  await expect(editor.saveState).toHaveText('Saved')
  await editor.menu('File', 'Close')
  await editor.menu('File', 'Open recent', title)
  await expect(editor.activeTab).toHaveText(title)
}

test('each task edit, and each undo of one, reaches the server unasked', async ({
  editor,
  page,
}) => {
  await editor.newDocument('Task list')
  for (const title of ['A', 'B', 'C', 'D']) await editor.addTask(title)
  await editor.task('A').check()
  await page.getByRole('textbox', { name: 'Task title' }).nth(1).fill('Bee')
  await page.getByRole('button', { name: 'Select or move C' }).press('ArrowUp')
  const handle = page.getByRole('button', { name: 'Select or move A' })
  await handle.dragTo(page.getByRole('button', { name: 'Select or move D' }))
  await page.getByRole('button', { name: 'Delete D' }).click()
  await page.getByRole('button', { name: 'Delete C' }).click()
  await page.keyboard.press('Control+z')
  await editor.expectTasks('C', 'Bee', '[x] A')
  await expect(editor.saveButton).toBeDisabled()
  await reopen(editor, 'Task list 1')
  await editor.expectTasks('C', 'Bee', '[x] A')
})

test('a refused task edit is taken back with a message', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA\nB')
  await editor.awaitStartUp()
  await editor.setServer('Latency', '2000 ms')
  await editor.setServer('Failures', 'Refuse every other edit')
  await editor.task('A').click()
  await editor.task('B').click()
  await expect(editor.messages).toContainText('Tick “A” was refused')
  await editor.expectTasks('A', '[x] B')
  await editor.setServer('Failures', 'None')
  await editor.setServer('Latency', '0 ms')
  await reopen(editor, 'List')
  await editor.expectTasks('A', '[x] B')
})

test('a failed save says so, leaves the document dirty and can be retried', async ({ editor }) => {
  await editor.show('Things to try')
  await editor.note.fill('precious')
  await editor.setServer('Failures', 'Every request')
  await editor.menu('File', 'Close')
  await editor.answer('Save')
  await expect(editor.messages).toContainText('Could not save “Things to try”')
  await expect(editor.messages).toHaveCSS('opacity', '1')
  await expect(editor.activeTab).toContainText('(unsaved)')
  await editor.expectAccessible()

  await editor.setServer('Failures', 'None')
  await editor.messages.getByRole('button', { name: 'Retry' }).click()
  await reopen(editor, 'Things to try')
  await expect(editor.note).toHaveValue('precious')
})

test('Save as, Open and New report a failure and can be retried', async ({ editor }) => {
  await editor.awaitStartUp()
  for (const item of ['Save as', 'Open']) {
    await editor.setServer('Failures', 'Every request')
    await editor.setServer('Failures', 'Every other request')
    await editor.menu('File', item)
    if (item === 'Save as') await editor.answer('Save')
    await expect(editor.dialog.getByRole('alert')).toContainText('The server is unavailable')
    await editor.answer('Retry')
    if (item === 'Open') await editor.dialog.getByRole('button', { name: / copy/ }).click()
    await expect(editor.dialog).toBeHidden()
  }
  await editor.menu('File', 'New', 'Task list')
  await editor.messages.getByRole('button', { name: 'Retry' }).click()
  await expect(editor.activeTab).toHaveText('Task list 1')
})

test('an edit made while a save is under way stays unsaved', async ({ editor, page }) => {
  await editor.show('Things to try')
  await editor.setServer('Latency', '5000 ms')
  await editor.note.fill('saved ')
  await page.keyboard.press('Control+s')
  await expect(editor.saveState).toHaveText('Saving…')
  await page.keyboard.press('x')
  await expect(editor.saveState).toHaveText('Unsaved changes')
  await page.keyboard.press('Control+z')
  await expect(editor.saveState).toHaveText('Saved')
})

test('the Server panel lists requests as they happen, and fits a small laptop', async ({
  editor,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 })
  await editor.importFile('List.csv', 'Task\nA')
  await editor.holdRequests()
  await page.getByRole('button', { name: /^Server:/ }).click()
  await editor.task('A').check()
  const newest = editor.requests.first()
  await expect(newest).toHaveText('PATCH List Waiting…')
  await editor.releaseRequests()
  await expect(newest).toHaveText('PATCH List 204 OK')
  await editor.expectAccessible()

  const panel = page.getByRole('group', { name: 'Server' })
  await expect(panel).toBeInViewport({ ratio: 1 })
  const overflow = await panel.evaluate((box) => [
    box.scrollWidth - box.clientWidth,
    box.scrollHeight - box.clientHeight,
  ])
  expect(overflow).toEqual([0, 0])
  await panel.getByRole('combobox', { name: 'Failures' }).selectOption('always')
  await editor.task('A').click()
  await expect(newest).toHaveText('PATCH List 503 Failed')
})
