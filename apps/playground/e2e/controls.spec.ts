import { expectHistory, square, test } from './drawingCanvas'
import { expect } from './editor'

/** Composes 日本 in the focused field, with a minute between any two stages. */
async function composeSlowly(page) {
  const input = await page.context().newCDPSession(page)
  let now = Date.now()
  for (const text of ['に', 'にほん', '二本']) {
    const end = text.length
    await input.send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end })
    await page.clock.setFixedTime((now += 60_000))
  }
  await input.send('Input.insertText', { text: '日本' })
}

test('pauses in a composition leave no half-typed step in a note', async ({ editor, page }) => {
  await editor.open()
  await editor.newDocument('Note')
  await composeSlowly(page)
  await expect(editor.note).toHaveValue('日本')
  await expectHistory(editor, 'Typing')
  await expect(editor.note).toHaveValue('')
})

test("pauses in a composition leave none in a task's title", async ({ editor, page }) => {
  await editor.open()
  await editor.importFile('List.csv', 'Task\nA')
  await page.getByLabel('Task title').press('End')
  await composeSlowly(page)
  await editor.expectTasks('A日本')
  await expectHistory(editor, 'Rename task')
  await editor.expectTasks('A')
})

test("Escape cancels a slider's drag, and keeps the selection", async ({ draw, editor, page }) => {
  const canvas = await draw(square(100, 100))
  await canvas.click([150, 150])
  const slider = canvas.field('Opacity')
  const { x, y, width, height } = await slider.boundingBox()
  await page.mouse.move(x + width - 8, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x - 10, y + height / 2, { steps: 4 })
  await expect(slider).toHaveValue('5')
  await page.keyboard.press('Escape')
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.up()
  await expect(slider).toHaveValue('100')
  await expectHistory(editor)
})
