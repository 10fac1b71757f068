import { expect, test } from './editor'

test.beforeEach(({ editor, page }) => {
  page.on('dialog', (dialog) => dialog.accept())
  return editor.open()
})

const titles = (editor) => editor.page.getByRole('textbox', { name: 'Task title' })

const expectSaved = (...editors) =>
  Promise.all(editors.map((editor) => expect(editor.saveState).toHaveText('Saved')))

/** Closing and opening shows what the server holds. */
async function expectOnServer(editor, title, ...tasks) {
  await editor.setServer('Failures', 'None')
  await editor.menu('File', 'Close')
  await editor.menu('File', 'Open recent', title)
  await expect(editor.activeTab).toHaveText(title)
  await editor.expectTasks(...tasks)
}

/** Slowly enough for answers to come between the keys. */
const typeOn = (editor, text) => editor.page.keyboard.type(text, { delay: 130 })

test('every key is saved though every other request fails, and nothing is said', async ({
  editor,
}) => {
  await editor.importFile('List.csv', 'Task\nMilk')
  await editor.setServer('Failures', 'Every other request')
  await titles(editor).press('End')
  await typeOn(editor, ' and six eggs')
  await expectSaved(editor)
  await expect(editor.messages).toHaveCount(0)
  await expectOnServer(editor, 'List', 'Milk and six eggs')
})

for (const failures of ['Refuse every edit', 'Refuse every other edit']) {
  test(`${failures}: the field keeps its text and caret, in a new task too`, async ({
    editor,
    page,
  }) => {
    await editor.importFile('List.csv', 'Task\nMilk eggs')
    await editor.setServer('Failures', failures)
    await editor.addTask('Bread')
    await titles(editor).last().press('End')
    await typeOn(editor, ' and jam')
    await titles(editor).first().press('Home')
    await page.keyboard.press('Control+ArrowRight')
    await typeOn(editor, ' and six')
    await expect(editor.saveState).toHaveText(/^(Saved|Unsaved changes)$/)
    await expect(titles(editor).first()).toHaveValue('Milk and six eggs')
    await expect(titles(editor).last()).toHaveValue('Bread and jam')
    await expect.poll(() => editor.messages.count()).toBeLessThan(2)

    await editor.reload()
    await page.keyboard.press('Control+s')
    await expectSaved(editor)
    await expectOnServer(editor, 'List', 'Milk and six eggs', 'Bread and jam')
  })
}

test('while a row says Not saved, nothing says Saved, until it is discarded', async ({
  editor,
  page,
}) => {
  await editor.importFile('List.csv', 'Task\nMilk')
  await editor.setServer('Failures', 'Refuse every edit')
  await titles(editor).fill('Cream')
  await expect(page.getByRole('list', { name: 'Tasks' })).toContainText('Not saved')
  await expect(editor.saveState).toHaveText('Unsaved changes')
  await expect(editor.activeTab).toContainText('(unsaved)')
  await page.getByRole('button', { name: 'Discard' }).click()
  await expect(titles(editor)).toHaveValue('Milk')
  await expectSaved(editor)
})

test('typing in one list sends nothing of another, which a colleague is editing', async ({
  editor,
  page,
}) => {
  await editor.importFile('Joint.csv', 'Task\nA')
  const colleague = await editor.openColleague()
  await editor.importFile('Mine.csv', 'Task\nMilk')
  await editor.holdRequests()
  await titles(editor).press('End')
  await page.keyboard.type(' an')
  await colleague.addTask('B')
  await expectSaved(colleague)
  await editor.show('Joint')
  await editor.task('A').check()
  await editor.show('Mine')
  await titles(editor).press('End')
  await page.keyboard.type('d eggs')
  await editor.releaseRequests()
  await expectSaved(editor)

  await editor.show('Joint')
  for (const each of [editor, colleague]) await each.expectTasks('[x] A', 'B')
  await expectSaved(editor, colleague)
  await page.getByRole('button', { name: /^Server:/ }).click()
  await expect(editor.requests.filter({ hasText: 'PATCH Joint' })).toHaveCount(1)
})

test('an undo in an imported history goes to the imported list', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA')
  await editor.addTask('B')
  const { name, buffer } = await editor.download('File', 'Export', 'JSON with history')
  await editor.importFile(name, buffer)
  await editor.undoButton.click()
  await expectSaved(editor)
  await editor.reload()
  await editor.awaitStartUp(5)
  await editor.expectTasks('A')
  await editor.tabs.nth(3).click()
  await editor.expectTasks('A', 'B')
})

test('an edit that is sent after a reload reaches the other window', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA')
  const colleague = await editor.openColleague()
  await editor.holdRequests()
  await editor.addTask('B')
  await editor.reload()
  await colleague.expectTasks('A', 'B')
})

test('after Save as, only windows on one list say Shared', async ({ editor, page }) => {
  await editor.importFile('List.csv', 'Task\nA')
  const colleague = await editor.openColleague()
  await editor.saveAs('Copy')
  await editor.addTask('Mine')
  await expect(page.getByRole('contentinfo')).not.toContainText('Shared')
  await colleague.addTask('Ours')
  await editor.expectTasks('A', 'Mine')
  await editor.tabs.nth(3).click()
  await expect(page.getByRole('contentinfo')).toContainText('Shared')
  for (const each of [editor, colleague]) await each.expectTasks('A', 'Ours')
})

test('a new task’s draft outlasts a change of tab and a reload, and closing asks', async ({
  editor,
  page,
}) => {
  const draft = page.getByRole('textbox', { name: 'New task' })
  await editor.show('Checklist')
  await draft.pressSequentially('Half a tho')
  await editor.show('Things to try')
  await editor.reload()
  await editor.show('Checklist')
  await expect(draft).toHaveValue('Half a tho')
  await editor.menu('File', 'Close')
  await expect(editor.dialog).toContainText('Discard unfinished work')
  await editor.expectAccessible()
  await editor.answer('Cancel')
  await expect(draft).toHaveValue('Half a tho')
  await editor.menu('File', 'Close')
  await editor.answer('Discard')
  await expect(editor.tabs).toHaveCount(2)
})

test('offline edits outlast a reload, and meet a colleague’s once back online', async ({
  editor,
}) => {
  await editor.importFile('List.csv', 'Task\nMilk\nTea')
  const colleague = await editor.openColleague()
  await editor.setOffline(true)
  await titles(editor).first().press('End')
  await editor.page.keyboard.type(' and eggs')
  await colleague.task('Tea').check()
  await expectSaved(colleague)
  await editor.reload()
  await expect(editor.saveState).toHaveText('Waiting for the server…')
  await editor.expectTasks('Milk and eggs', 'Tea')
  await colleague.expectTasks('Milk', '[x] Tea')
  await editor.menu('File', 'Close')
  await expect(editor.dialog).toContainText('cannot be reached')
  await editor.answer('Cancel')

  await editor.setOffline(false)
  for (const each of [editor, colleague]) await each.expectTasks('Milk and eggs', '[x] Tea')
  await expectSaved(editor, colleague)
})

test('a shared note waits while one window is offline', async ({ editor }) => {
  await editor.importFile('Joint.txt', '|')
  const colleague = await editor.openColleague()
  await editor.setOffline(true)
  await editor.note.press('Home')
  await editor.page.keyboard.type('a')
  await colleague.note.press('End')
  await typeOn(colleague, 'bcde')
  await expect(editor.note).toHaveValue('a|')
  await editor.setOffline(false)
  for (const each of [editor, colleague]) await expect(each.note).toHaveValue('a|bcde')
})

test('a poll brings a colleague’s task, and leaves unsent keys alone', async ({ editor, page }) => {
  await editor.importFile('List.csv', 'Task\nMilk\nTea')
  const colleague = await editor.openColleague()
  await editor.setServer('Polling', 'Every 2 s')
  // The deletion waits for its toast, and the keys wait behind it.
  await editor.holdTimers(6000)
  await page.getByRole('button', { name: 'Delete Tea' }).click()
  await titles(editor).press('End')
  await page.keyboard.type(' and')
  await colleague.addTask('Jam')
  await editor.expectTasks('Milk and', 'Jam')
  await page.keyboard.type(' eggs')
  await editor.releaseRequests()
  for (const each of [editor, colleague]) await each.expectTasks('Milk and eggs', 'Jam')
})

test('the Offline demo loses nothing', async ({ editor, page }) => {
  await editor.importFile('List.csv', 'Task\nA')
  await page.getByRole('button', { name: 'Offline', exact: true }).click()
  await expect(page.getByRole('button', { name: 'Server: offline' })).toBeVisible()
  const story = page.getByRole('group', { name: 'Story' })
  await expect(story).toContainText('The server now has every edit', { timeout: 40_000 })
  await expectSaved(editor)
  await expectOnServer(editor, 'List', 'Paint the hull', '[x] Buy rope', 'A')
})

test('a save that fails offline hands nothing to the colleague', async ({ editor, page }) => {
  await editor.newDocument('Note')
  await editor.saveAs('Joint')
  const colleague = await editor.openColleague()
  await editor.setOffline(true)
  await editor.note.pressSequentially('mine')
  await colleague.note.pressSequentially('theirs')
  await page.keyboard.press('Control+s')
  await expect(editor.messages).toContainText('You are offline')
  await expect(editor.note).toHaveValue('mine')
  await editor.setOffline(false)
  await expect(colleague.note).toHaveValue(/^(minetheirs|theirsmine)$/)
})
