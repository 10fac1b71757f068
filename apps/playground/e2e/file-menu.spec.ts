import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

test('New opens each kind in a tab with its own history and dirty mark', async ({ editor }) => {
  await editor.newDocument('Note')
  await editor.stopClock()
  await editor.page.keyboard.type('Hello')
  await editor.newDocument('Drawing')
  await expect(editor.undoButton).toBeDisabled()
  await editor.newDocument('Task list')
  await expect(editor.tabs.filter({ hasText: '(unsaved)' })).toHaveText(['Note 1(unsaved)'])

  await editor.show('Note 1')
  await expect(editor.page).toHaveTitle('• Note 1 – Backstitch')
  await expect(editor.undoButton).toHaveText('Undo Type “Hello”')
})

test('the first Save asks for a title, and Open brings the document back', async ({ editor }) => {
  const { keyboard } = editor.page
  await editor.newDocument('Note')
  await keyboard.type('Dear')
  await keyboard.press('Control+s')
  await keyboard.type('<b>Letter</b>')
  await keyboard.press('Enter')
  await expect(editor.activeTab).toHaveText('<b>Letter</b>')
  await keyboard.type(' Sir')
  await editor.menu('File', 'Save')
  await expect(editor.saveState).toHaveText('Saved')
  await editor.menu('File', 'Close')

  await editor.menu('File', 'Open')
  await expect(editor.dialog.getByRole('listitem')).toHaveCount(4)
  await editor.expectAccessible()
  await editor.dialog.getByRole('button', { name: 'Letter' }).click()
  await expect(editor.note).toHaveValue('Dear Sir')
  await expect(editor.undoButton).toBeDisabled()

  await keyboard.press('Control+o')
  await editor.dialog.getByRole('button', { name: 'Checklist' }).click()
  await expect(editor.activeTab).toHaveText('Checklist')
  await expect(editor.tabs).toHaveCount(4)
})

test('Save as keeps the history and leaves the original as it was', async ({ editor }) => {
  await editor.importFile('First.txt', 'one')
  await editor.saveAs('First')
  await editor.note.fill('two')
  await editor.saveAs('Second')
  await expect(editor.activeTab).toHaveText('Second')
  await expect(editor.undoButton).toBeEnabled()

  await editor.menu('File', 'Open recent', 'First')
  await expect(editor.note).toHaveValue('one')
})

test('Open recent lists the last nine, newest first', async ({ editor }) => {
  await editor.newDocument('Note')
  for (let n = 1; n <= 10; n++) await editor.saveAs(`N${n}`)
  await editor.menu('File', 'Open recent')
  const items = editor.page.getByRole('menu', { name: 'Open recent' }).getByRole('menuitem')
  await expect(items).toHaveText([10, 9, 8, 7, 6, 5, 4, 3, 2].map((n) => `N${n}`))
})

test('Revert asks first, then loads the saved version', async ({ editor }) => {
  await editor.show('Things to try')
  const saved = await editor.note.inputValue()
  await editor.note.fill('scribble')
  await editor.menu('File', 'Revert')
  await editor.answer('Cancel')
  await expect(editor.note).toHaveValue('scribble')

  await editor.menu('File', 'Revert')
  await editor.answer('Don’t save')
  await expect(editor.note).toHaveValue(saved)
  await expect(editor.saveState).toHaveText('Saved')
  await expect(editor.undoButton).toBeDisabled()
})

test('Close asks about unsaved changes, and honours each answer', async ({ editor }) => {
  await editor.show('Things to try')
  await editor.note.fill('kept')
  await editor.menu('File', 'Close')
  await editor.expectAccessible()
  await editor.page.keyboard.press('Control+z')
  await editor.page.keyboard.press('Escape')
  await expect(editor.note).toHaveValue('kept')

  await editor.activeTab.getByTitle('Close').click()
  await editor.answer('Save')
  await expect(editor.tabs).toHaveCount(2)
  await editor.menu('File', 'Open recent', 'Things to try')
  await editor.note.fill('lost')
  await editor.menu('File', 'Close')
  await editor.answer('Don’t save')
  await editor.menu('File', 'Open recent', 'Things to try')
  await expect(editor.note).toHaveValue('kept')
})

test('Close all stops at Cancel; with nothing open, items are disabled', async ({ editor }) => {
  await editor.show('Things to try')
  await editor.note.fill('draft')
  await editor.menu('File', 'Close all')
  await editor.answer('Cancel')
  await expect(editor.tabs).toHaveText([/Things to try/, 'Checklist'])

  await editor.menu('File', 'Close all')
  await editor.answer('Don’t save')
  await expect(editor.page.getByRole('heading', { name: 'No document is open' })).toBeVisible()
  await editor.expectAccessible()
  const enabled = editor.page.getByRole('menu').getByRole('menuitem', { disabled: false })
  await editor.menu('File')
  await expect(enabled).toHaveText(['New', /^Open…/, 'Open recent', 'Import…'])
  await editor.page.keyboard.press('Escape')
  await editor.menu('Edit')
  await expect(enabled).toHaveText(['Undo limit'])
})

test('leaving the page asks only while a document is dirty', async ({ editor, page }) => {
  const prompts = []
  page.on('dialog', (dialog) => {
    prompts.push(dialog.type())
    return dialog.accept()
  })
  await editor.show('Things to try')
  await editor.reload()
  expect(prompts).toEqual([])
  await editor.show('Things to try')
  await editor.note.press('x')
  await editor.reload()
  expect(prompts).toEqual(['beforeunload'])
})
