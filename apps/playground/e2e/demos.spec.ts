import { readFile } from 'node:fs/promises'
import { expect, test } from './editor'
import { startDemo, story } from './playingDemos'

test.beforeEach(({ editor }) => editor.open())

const SAMPLE_TASKS = [
  '[x] Open the playground',
  'Tick a task, then undo: the server hears of both',
  'Make the server fail (bottom right), then tick another',
  'Drag a task by its handle',
]

/** Plays a demo to its end, and checks that the lines shown stand in the files that they name. */
async function play(editor, name, sentence, line) {
  await startDemo(editor, name)
  await expect(story(editor)).toContainText(sentence, { timeout: 30_000 })
  await expect(story(editor)).toHaveAttribute('aria-busy', 'false')
  const source = editor.page.getByRole('group', { name: 'Source' })
  await expect(source).toContainText(line)
  for (const figure of await source.getByRole('figure').all()) {
    const path = `../src/${await figure.locator('figcaption').textContent()}`
    const file = await readFile(new URL(path, import.meta.url), 'utf8')
    const unindented = (text) => text.replace(/^ +/gm, '')
    expect(unindented(file)).toContain(unindented(await figure.locator('pre').textContent()))
  }
}

async function drawnItems(editor) {
  return JSON.parse((await editor.download('File', 'Export', 'JSON')).text).content.shapes
}
const drawnNames = async (editor) => (await drawnItems(editor)).map(({ name }) => name)

test('a colleague paints a member of your group, and your undo spares it', async ({ editor }) => {
  await editor.newDocument('Drawing')
  await play(editor, 'Colleague edits', 'it is still green', 'record: false')
  await expect(editor.inspector).toContainText('Recolour Balloon')
  await editor.expectAccessible()
  expect(await drawnItems(editor)).toMatchObject([
    { name: 'Balloon', x: 520, y: 170, style: { fillColor: '#2fc99b' } },
    { name: 'Basket' },
  ])
})

test('the colleague’s demo plays in a note and in a task list', async ({ editor }) => {
  await editor.importFile('Mine.txt', 'mine')
  await play(editor, 'Colleague edits', 'theirs has stayed', 'undo(')
  await expect(editor.note).toHaveValue('Paint the hull\nmine')
  await expect(editor.page.getByRole('main').locator('mark')).toHaveText('Paint the hull')
  await editor.importFile('List.csv', 'Task\nA')
  await play(editor, 'Colleague edits', 'theirs has stayed', 'undo(')
  await editor.expectTasks('Paint the hull', 'A')
})

test('the server refuses a tick, and a later task stays', async ({ editor, page }) => {
  await play(editor, 'Server refuses', 'has stayed and is saved', 'effect: sendToServer')
  await editor.expectTasks('Paint the hull', 'Buy rope', ...SAMPLE_TASKS)
  await expect(editor.messages).toContainText('Tick “Buy rope” was refused')
  await expect(editor.saveState).toHaveText('Saved')
  await expect(page.getByRole('button', { name: /^Server:/ })).toHaveText('Server: 100 ms')
  await editor.expectAccessible()
})

test('an old step is reverted, in a drawing and in a note', async ({ editor }) => {
  await editor.newDocument('Drawing')
  await play(editor, 'Revert an old step', 'the lighthouse is gone', 'revert(entry.id)')
  expect(await drawnNames(editor)).toEqual(['Cloud', 'Dinghy'])
  await editor.importFile('Mine.txt', 'mine')
  await play(editor, 'Revert an old step', '“Buy rope” is gone', 'revert(entry.id)')
  await expect(editor.note).toHaveValue('Book a berth\nPaint the hull\nmine')
})

test('the toast’s demo opens a task list if there is none', async ({ editor }) => {
  await editor.menu('File', 'Close all')
  await editor.stopClock()
  await editor.holdTimers(6000)
  await play(editor, 'Undo toast', 'You deleted “Buy rope”', 'undoEntry(entry.id)')
  await editor.expectTasks()
  await editor.messages.getByRole('button', { name: 'Undo' }).click()
  await editor.expectTasks('Buy rope')
})

test('a branch is kept, and the inspector switches to it', async ({ editor }) => {
  await editor.newDocument('Drawing')
  await play(editor, 'Keep a branch', 'The other is kept too', 'switchBranch(')
  expect(await drawnNames(editor)).toEqual(['Lighthouse'])
  await editor.expectAccessible()
  await editor.row('.*Draw Cloud').click()
  expect(await drawnNames(editor)).toEqual(['Cloud'])
})

test('one jump goes back to a checkpoint', async ({ editor }) => {
  const before = await drawnItems(editor)
  await play(editor, 'Checkpoint', 'in one jump', 'jumpToCheckpoint(')
  expect(await drawnItems(editor)).toEqual(before)
  await expect(editor.inspector.locator('[aria-current=step]')).toContainText('Before the demo')
  await expect(editor.redoButton).toHaveText('Redo Draw Lighthouse')
})

test('a reload keeps the redo and unsaved text, and asks nothing', async ({ editor, page }) => {
  await editor.importFile('Mine.txt', '')
  await editor.note.fill('unsaved')
  const dialogs = []
  page.on('dialog', (dialog) => dialogs.push(dialog.type()))
  const loaded = page.waitForEvent('load')
  await play(editor, 'Reload', 'and redid it', 'persistHistory(')
  await loaded
  await expect(editor.note).toHaveValue('Buy rope\nunsaved')
  expect(dialogs).toEqual([])
})

test('the page is not reloaded if the work cannot be stored', async ({ editor, page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full.', 'QuotaExceededError')
    }
  })
  await play(editor, 'Reload', 'was not reloaded', 'persistHistory(')
})

test('a demo stops, and undoes nothing, once you edit', async ({ editor }) => {
  await editor.importFile('Mine.txt', 'mine')
  await editor.holdTimers(1200)
  await startDemo(editor, 'Keep a branch')
  await expect(editor.note).toHaveValue('Buy rope\nmine')
  await editor.note.fill('precious')
  await editor.releaseRequests()
  await expect(story(editor)).toContainText('The demo has stopped')
  await expect(editor.note).toHaveValue('precious')
})

test('a demo says which setting is in its way', async ({ editor }) => {
  await editor.setServer('Failures', 'Every request')
  await play(editor, 'Undo toast', 'Set its Failures to None', 'delay')
  await editor.menu('Edit', 'Undo limit', 'Single level')
  await editor.answer('Drop steps')
  await play(editor, 'Checkpoint', 'Raise the limit', 'checkpoint(')
  await editor.expectTasks(...SAMPLE_TASKS)
})
