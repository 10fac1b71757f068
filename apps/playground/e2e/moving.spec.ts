import { readFileSync } from 'node:fs'
import { square, test } from './drawingCanvas'
import { Editor, expect } from './editor'

const { shapes: everyShape } = JSON.parse(
  readFileSync(new URL('../test/drawing/fixtures/version-1.drawing.json', import.meta.url), 'utf8'),
).content

async function expectShapes(editor: Editor, counts: Record<string, number>) {
  for (const [title, count] of Object.entries(counts)) {
    await editor.show(title)
    await expect(editor.shapes).toHaveCount(count)
  }
}

/** The drawing in front as it is exported, but for its ids. */
async function exported(editor: Editor) {
  const { text } = await editor.download('File', 'Export', 'JSON')
  return JSON.parse(text, (key, value) => (key === 'id' ? undefined : value)).content
}

test('shapes move whole, and one undo or redo acts in both drawings', async ({ editor }) => {
  const all = everyShape.length
  await editor.open()
  await editor.importDocument('drawing', 'There', { shapes: [] })
  const group = { type: 'group', id: 'all', name: 'Cargo', shapes: everyShape }
  await editor.importDocument('drawing', 'Start', { version: 2, shapes: [group] })
  const original = await exported(editor)
  await editor.menu('Edit')
  await expect(editor.item('Move to')).toBeDisabled()
  await editor.item('Select all').click()
  await editor.menu('Edit', 'Move to')
  await expect(editor.page.getByRole('menu').last().getByRole('menuitem')).toHaveText([
    'Evening sail',
    'There',
  ])
  await editor.expectAccessible()
  await editor.item('There').click()
  await expectShapes(editor, { Start: 0, There: all })
  expect(await exported(editor)).toEqual(original)

  await editor.reload()
  await expect(editor.undoButton).toHaveText('Undo Move Cargo to “There”')
  await editor.undoButton.click()
  await expectShapes(editor, { There: 0, Start: all })
  expect(await exported(editor)).toEqual(original)
  await editor.redoButton.click()
  await expectShapes(editor, { Start: 0, There: all })
})

test('a move is undone around later edits, and not at all once the other is closed', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw(square(100, 100))
  await editor.newDocument('Drawing')
  await editor.show('Test')
  await editor.menu('Edit', 'Select all')
  await editor.menu('Edit', 'Move to', 'Drawing 1')
  await editor.show('Drawing 1')
  await canvas.button('Ellipse').click()
  await canvas.drag([300, 300], [400, 400])
  await editor.show('Test')
  await page.keyboard.press('Control+z')
  await expectShapes(editor, { 'Drawing 1': 1, Test: 1 })
  await page.keyboard.press('Control+y')
  await expectShapes(editor, { Test: 0, 'Drawing 1': 2 })

  await editor.menu('File', 'Close')
  await expect(editor.dialog).toContainText('that was moved here from another document')
  await editor.answer('Cancel')
  await editor.saveAs('Kept')
  await editor.menu('File', 'Close')
  await editor.show('Test')
  await editor.undoButton.click()
  await expect(editor.messages.first()).toContainText(/^Could not undo: Move .* was closed/)
  await expect(editor.undoButton).toBeDisabled()
  await expect(editor.shapes).toHaveCount(0)
  await editor.menu('File', 'Open recent', 'Kept')
  await expect(editor.shapes).toHaveCount(2)
})

test('a task moves by keyboard, and the server hears of both lists', async ({ editor, page }) => {
  async function expectLists(lists: Record<string, string[]>) {
    for (const [title, tasks] of Object.entries(lists)) {
      await editor.show(title)
      await editor.expectTasks(...tasks)
      await expect(editor.saveState).toHaveText('Saved')
    }
    // A new window has only what the server holds.
    const other = new Editor(await page.context().newPage())
    await other.open()
    for (const [title, tasks] of Object.entries(lists)) {
      await other.show(title)
      await other.expectTasks(...tasks)
    }
    await other.page.close()
  }
  await editor.open()
  await editor.importFile('Work.csv', 'Task\nCall')
  await editor.importFile('Home.csv', 'Task,Done\nMilk,yes\nEggs,no')
  await editor.task('Milk').focus()
  const way = { F10: 'File', ArrowRight: 'Edit', Enter: /^Cut/, m: 'Move to' }
  for (const [key, lands] of [
    ...Object.entries(way),
    ['ArrowRight', 'Checklist'],
    ['End', 'Work'],
  ]) {
    await page.keyboard.press(key as string)
    await expect(page.locator(':focus')).toHaveText(lands)
  }
  await page.keyboard.press('Enter')
  await expectLists({ Home: ['Eggs'], Work: ['Call', '[x] Milk'] })
  await expect(editor.undoButton).toHaveText('Undo Move “Milk” to “Work”')
  await editor.undoButton.click()
  await expectLists({ Work: ['Call'], Home: ['[x] Milk', 'Eggs'] })
  await editor.redoButton.click()
  await editor.reload()
  await expectLists({ Home: ['Eggs'], Work: ['Call', '[x] Milk'] })
})

for (const failures of ['Refuse every edit', 'Refuse every other edit']) {
  test(`${failures}: a moved task ends in one list, and no text is left behind`, async ({
    editor,
    page,
  }) => {
    await editor.open()
    await editor.importFile('Work.csv', 'Task\nCall')
    await editor.importFile('Home.csv', 'Task\nMilk\nEggs')
    await expect(editor.saveState).toHaveText('Saved')
    await editor.setServer('Failures', failures)
    await editor.task('Milk').focus()
    await editor.menu('Edit', 'Move to', 'Work')
    await expect(editor.messages.filter({ hasText: 'was refused' }).first()).toBeVisible()
    await editor.expectTasks('Milk', 'Eggs')
    await editor.show('Work')
    await expect(editor.saveState).toHaveText('Saved')
    await editor.expectTasks('Call')
    await expect(page.getByText('Not saved')).toHaveCount(0)
  })
}
