import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

test('on a phone, a long title wraps and stays one line of text', async ({ editor, page }) => {
  await page.setViewportSize({ width: 360, height: 740 })
  const long = 'Ask the harbour master about a berth for the whole of the winter'
  await editor.importFile('List.csv', `Task\n${long}`)
  const title = page.getByRole('textbox', { name: 'Task title' })
  const hidden = await title.evaluate((field) => [
    field.scrollWidth - field.clientWidth,
    field.scrollHeight - field.clientHeight,
  ])
  expect(hidden).toEqual([0, 0])
  await title.press('Enter')
  await expect(title).toHaveValue(long)
})

test.describe('deleting a task', () => {
  test.beforeEach(async ({ editor, page }) => {
    await editor.importFile('List.csv', 'Task\nA\nB')
    await editor.stopClock()
    await editor.holdTimers(6000)
    await page.getByRole('button', { name: 'Delete A' }).click()
    await expect(editor.messages).toContainText('Deleted “A”')
  })

  test('offers an Undo that spares later edits, and sends nothing of it', async ({
    editor,
    page,
  }) => {
    await expect(editor.messages).toHaveCSS('opacity', '1')
    await editor.expectAccessible()
    await editor.task('B').check()
    await editor.messages.getByRole('button', { name: 'Undo' }).click()
    await editor.expectTasks('A', '[x] B')
    await expect(editor.saveState).toHaveText('Saved')
    await page.getByRole('button', { name: /^Server:/ }).click()
    await expect(editor.requests.filter({ hasText: 'PATCH' })).toHaveCount(1)
    await editor.menu('File', 'Close')
    await editor.menu('File', 'Open recent', 'List')
    await editor.expectTasks('A', '[x] B')
  })

  test('loses its toast to any other undo', async ({ editor }) => {
    await editor.undoButton.click()
    await expect(editor.messages).toHaveCount(0)
  })

  test('reaches the server at once when the list is closed', async ({ editor }) => {
    await editor.menu('File', 'Close')
    await expect(editor.tabs).toHaveCount(3)
    await expect(editor.messages).toHaveCount(0)
    await editor.menu('File', 'Open recent', 'List')
    await editor.expectTasks('B')
  })

  test('outlasts a reload', async ({ editor, page }) => {
    page.on('dialog', (dialog) => dialog.accept())
    await editor.reload()
    await editor.menu('File', 'Close')
    await editor.menu('File', 'Open recent', 'List')
    await editor.expectTasks('B')
  })
})

test('undoing a rename goes to its place in a title that is out of view', async ({
  editor,
  page,
}) => {
  const rows = Array.from({ length: 60 }, (_, n) => `Row ${n}`)
  await editor.importFile('List.csv', ['Task', ...rows].join('\n'))
  const title = page.getByLabel('Task title').last()
  await title.press('Home')
  await title.pressSequentially('Last ')
  await page.getByLabel('New task').focus()
  await expect(title).not.toBeInViewport()
  await page.keyboard.press('ControlOrMeta+z')
  await expect(title).toBeInViewport()
  await page.keyboard.type('A ')
  await expect(title).toHaveValue('A Row 59')
})
