import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

const caretOf = (editor) => editor.note.evaluate((area) => [area.selectionStart, area.selectionEnd])

test('typing merges by word and by pause', async ({ editor, page }) => {
  await editor.newDocument('Note')
  const now = Date.now()
  await page.clock.setFixedTime(now)
  await page.keyboard.type('one two thr')
  await page.clock.setFixedTime(now + 1500)
  await page.keyboard.type('ee')
  for (const text of ['one two thr', 'one two ', 'one ', '']) {
    await page.keyboard.press('Control+z')
    await expect(editor.note).toHaveValue(text)
  }
  await page.keyboard.press('Control+Shift+z')
  await page.keyboard.press('Control+y')
  await expect(editor.note).toHaveValue('one two ')
})

test('undo and redo bring back the caret and the selection', async ({ editor, page }) => {
  await editor.importFile('Note.txt', 'a big dog')
  const keys = ['Control+Home', 'ArrowRight', 'ArrowRight', 'Control+Shift+ArrowRight']
  for (const key of [...keys, 'x', 'End', 'Control+z']) await page.keyboard.press(key)
  await expect(editor.note).toHaveValue('a big dog')
  expect(await caretOf(editor)).toEqual([2, 5])
  await page.keyboard.press('Control+y')
  await expect(editor.note).toHaveValue('a x dog')
  expect(await caretOf(editor)).toEqual([3, 3])
})

test('undo scrolls to an edit that is out of view', async ({ editor, page }) => {
  await editor.importFile('Long.txt', 'line\n'.repeat(300))
  for (const key of ['Control+End', 'x', 'Control+Home']) await page.keyboard.press(key)
  const scrolled = () => editor.note.evaluate((area) => area.scrollTop)
  await expect.poll(scrolled).toBeLessThan(100)
  await page.keyboard.press('Control+z')
  await expect.poll(scrolled).toBeGreaterThan(5000)
})

test('a character composed in an input method is one step', async ({ editor, page }) => {
  await editor.newDocument('Note')
  await editor.stopClock()
  const input = await page.context().newCDPSession(page)
  for (const text of ['n', 'に', 'にh', 'にほ']) {
    const end = text.length
    await input.send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end })
  }
  await input.send('Input.insertText', { text: '日本' })
  await expect(editor.note).toHaveValue('日本')
  await page.keyboard.press('Control+z')
  await expect(editor.note).toHaveValue('')
})
