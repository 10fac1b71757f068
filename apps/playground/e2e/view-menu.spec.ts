import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

test('two views of one document stay in step', async ({ editor, page }) => {
  await editor.importFile('Plan.md', '# One')
  await editor.menu('View', 'Outline')
  await expect(editor.note).toBeHidden()
  await editor.menu('View', 'Text')
  await editor.menu('View', 'Split')
  await editor.note.fill('# One\n## Two')
  await expect(page.getByRole('list', { name: 'Headings' }).getByRole('button')).toHaveText([
    'One',
    'Two',
  ])
  await editor.expectAccessible()

  await page
    .getByRole('region', { name: 'Second pane' })
    .getByRole('button', { name: 'Text' })
    .click()
  await editor.note.last().press('Control+z')
  await expect(editor.note.first()).toHaveValue('# One')
  await editor.menu('View', 'Split')
  await expect(editor.note).toHaveCount(1)
})

test('the board edits the same tasks as the list', async ({ editor, page }) => {
  await editor.importFile('List.csv', 'Task\nMilk\nEggs')
  await editor.menu('View', 'Split')
  await page.getByRole('list', { name: 'To do' }).getByLabel('Eggs').click()
  await editor.expectTasks('Milk', '[x] Eggs')
  await expect(page.getByRole('list', { name: 'Done' })).toHaveText('Eggs')
  await editor.expectAccessible()
})

test('the inspector follows the tab, jumps, and can be put away', async ({ editor }) => {
  await editor.show('Checklist')
  await editor.inspector.getByText('Add “Open the playground”').first().click()
  await editor.expectTasks('[x] Open the playground')
  await editor.menu('View', 'History inspector')
  await expect(editor.inspector).toBeHidden()
  await editor.page.getByRole('button', { name: 'History inspector' }).click()
  await expect(editor.inspector).toBeVisible()
})

test('the theme follows the system until one is chosen', async ({ editor, page }) => {
  const [light, dark] = ['rgb(244, 243, 240)', 'rgb(21, 22, 25)']
  const body = page.locator('body')
  await editor.menu('View', 'Theme', 'Dark')
  await expect(body).toHaveCSS('background-color', dark)
  await editor.expectAccessible()
  await page.emulateMedia({ colorScheme: 'dark' })
  await editor.menu('View', 'Theme', 'Light')
  await expect(body).toHaveCSS('background-color', light)
  await editor.menu('View', 'Theme', 'System')
  await expect(body).toHaveCSS('background-color', dark)
})

test('at phone width nothing overflows, submenus included', async ({ editor, page }) => {
  await page.setViewportSize({ width: 360, height: 740 })
  for (const button of [editor.undoButton, editor.saveButton]) {
    await expect(button).toBeInViewport({ ratio: 1 })
  }
  await editor.expectAccessible()
  await editor.menu('File', 'Export')
  await expect(editor.item('JSON with history')).toBeInViewport({ ratio: 1 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
})
