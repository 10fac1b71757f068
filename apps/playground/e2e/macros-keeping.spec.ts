import { expect, test } from './editor'
import { play, press, stopAs } from './macros'

test.beforeEach(async ({ editor }) => {
  await editor.open()
  await editor.importFile('Fruit.txt', 'apple')
  await editor.menu('Macros', 'Record')
})

const recording = (page) =>
  page.getByRole('contentinfo').getByRole('button', { name: /recording/i })

async function typeAtEnd(editor, text) {
  await editor.note.press('Control+End')
  await editor.page.keyboard.type(text)
}

async function expectToWrite(editor, text) {
  await editor.newDocument('Note')
  await play(editor, 'Macro')
  await expect(editor.note).toHaveValue(text)
}

test('a recording goes on after a reload, less what is undone then', async ({ editor, page }) => {
  await editor.stopClock()
  await typeAtEnd(editor, 'one two')
  await editor.reload()
  await expect(recording(page)).toHaveText('Stop recording “Fruit”')
  await press(page, 'Control+z')
  await typeAtEnd(editor, 'three')
  await stopAs(editor, 'Macro')
  await expectToWrite(editor, 'one three')
})

test('a recording waits while another tab is in front, and says so', async ({ editor, page }) => {
  await typeAtEnd(editor, 'one ')
  await editor.show('Things to try')
  await expect(recording(page)).toHaveText('Recording paused in “Fruit”')
  await editor.expectAccessible()
  await typeAtEnd(editor, 'elsewhere')
  await editor.show('Fruit')
  await typeAtEnd(editor, 'two')
  await stopAs(editor, 'Macro')
  await expectToWrite(editor, 'one two')
})

test('a recording with no edit yet comes along to another tab', async ({ editor, page }) => {
  await editor.show('Things to try')
  await typeAtEnd(editor, 'here')
  await expect(recording(page)).toHaveText('Stop recording “Things to try”')
  await stopAs(editor, 'Macro')
  await expectToWrite(editor, 'here')
})

test('a recording outlasts its document', async ({ editor }) => {
  await typeAtEnd(editor, 'kept')
  await editor.menu('File', 'Close')
  await editor.answer('Don’t save')
  await expect(editor.tabs).toHaveCount(3)
  await editor.reload()
  await stopAs(editor, 'Macro')
  await expectToWrite(editor, 'kept')
})

test('a recording leaves out what the server refuses', async ({ editor }) => {
  await editor.importFile('List.csv', 'Task\nA')
  await editor.addTask('Kept')
  await expect(editor.saveState).toHaveText('Saved')
  await editor.setServer('Failures', 'Refuse every edit')
  await editor.task('A').click()
  await expect(editor.messages).toContainText('Tick')
  await stopAs(editor, 'Macro')
  const { actions } = JSON.parse((await editor.download('Macros', 'Export', 'Macro')).text)
  expect(actions.map(({ type }) => type)).toEqual(['tasks/added'])
})

test('a deleted macro comes back with Undo', async ({ editor }) => {
  await typeAtEnd(editor, 'back')
  await stopAs(editor, 'Macro')
  await editor.menu('Macros', 'Delete', 'Macro')
  await expect(editor.messages).toContainText('Deleted the macro “Macro”')
  await editor.messages.getByRole('button', { name: 'Undo' }).click()
  await expectToWrite(editor, 'back')
})
