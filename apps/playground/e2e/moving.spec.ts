import { readFileSync } from 'node:fs'
import { UNDO_TOAST_MS } from '../src/tasks/tasksSlice'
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

test.describe('a move between task lists', () => {
  test.beforeEach(async ({ editor }) => {
    await editor.open()
    await editor.importFile('Work.csv', 'Task\nCall')
    await editor.importFile('Home.csv', 'Task\nMilk\nEggs')
    await expect(editor.saveState).toHaveText('Saved')
  })

  async function moveMilk(editor: Editor) {
    await editor.task('Milk').focus()
    await editor.menu('Edit', 'Move to', 'Work')
  }

  const titles = (editor: Editor) => editor.page.getByRole('textbox', { name: 'Task title' })

  test('is sent at once, with no wait for a toast', async ({ editor }) => {
    await editor.holdTimers(UNDO_TOAST_MS)
    await moveMilk(editor)
    await editor.expectTasks('Eggs')
    await expect(editor.saveState).toHaveText('Saved')
  })

  test('leaves the task where it was if it is refused, and no redo', async ({ editor, page }) => {
    await editor.setServer('Failures', 'Refuse every edit')
    await moveMilk(editor)
    await expect(editor.messages.filter({ hasText: 'was refused' }).first()).toBeVisible()
    await editor.expectTasks('Milk', 'Eggs')
    await expect(editor.redoButton).toBeDisabled()
    await editor.show('Work')
    await expect(editor.saveState).toHaveText('Saved')
    await editor.expectTasks('Call')
    await expect(page.getByText('Not saved')).toHaveCount(0)
  })

  test('keeps what was typed into the task, if it is then refused', async ({ editor, page }) => {
    await editor.setOffline(true)
    await moveMilk(editor)
    await editor.show('Work')
    await titles(editor).last().press('End')
    await page.keyboard.type(' two litres')
    await editor.setServer('Failures', 'Refuse every edit')
    await editor.setOffline(false)
    await expect(page.getByRole('group', { name: 'Refused edit' })).toContainText('Milk two litres')
  })

  test('waits until refused text is settled', async ({ editor, page }) => {
    await editor.setServer('Failures', 'Refuse every edit')
    await titles(editor).first().press('End')
    await page.keyboard.type('!')
    await expect(editor.saveState).toHaveText('Unsaved changes')
    await editor.menu('Edit', 'Move to', 'Work')
    await expect(editor.messages.first()).toContainText('Retry or discard')
    await editor.show('Work')
    await editor.expectTasks('Call')
  })

  /** The list that is named has been left with its half of the move. */
  async function undoWhereItSays(editor: Editor) {
    const message = editor.messages.filter({ hasText: 'could not undo its half of Move “Milk”' })
    await editor.show(/“(\w+)” could/.exec((await message.textContent())!)![1]!)
    await editor.setServer('Failures', 'None')
    await editor.undoButton.click()
    await editor.show('Home')
    await editor.expectTasks('Milk', 'Eggs')
    await editor.show('Work')
    await editor.expectTasks('Call')
  }

  test('loses no task if only half of it can be taken back', async ({ editor }) => {
    await editor.setServer('Failures', 'Refuse every other edit')
    await moveMilk(editor)
    await undoWhereItSays(editor)
  })

  test('loses no task if only half of its undo is accepted', async ({ editor }) => {
    await moveMilk(editor)
    await expect(editor.saveState).toHaveText('Saved')
    await editor.setServer('Failures', 'Refuse every other edit')
    await editor.undoButton.click()
    await undoWhereItSays(editor)
  })
})
