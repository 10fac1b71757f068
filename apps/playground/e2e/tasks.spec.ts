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
