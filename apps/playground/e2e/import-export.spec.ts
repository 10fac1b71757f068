import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

test('a note goes in and out as text and Markdown', async ({ editor }) => {
  await editor.importFile('Menu.MD', Buffer.from('\ufeff# Café\r\n5 €', 'utf16le'))
  await expect(editor.note).toHaveValue('# Café\n5 €')
  const text = '# Café\n5 €'
  expect(await editor.download('File', 'Export', 'Plain text')).toMatchObject({
    name: 'Menu.txt',
    text,
  })
  expect(await editor.download('File', 'Export', 'Markdown')).toMatchObject({
    name: 'Menu.md',
    text,
  })
})

test('a Windows-1252 spreadsheet comes in, and no cell goes out as a formula', async ({
  editor,
}) => {
  const csv = 'Shopping\r\n\r\nTASK;DONE\r\nCaf\xe9 \x80;Yes\r\n;\r\n=1+1;no\r\n'
  await editor.importFile('Shopping.csv', Buffer.from(csv, 'latin1'))
  await editor.expectTasks('[x] Café €', '=1+1')
  await expect(editor.messages).toContainText('was read as Windows-1252')
  const { text } = await editor.download('File', 'Export', 'CSV')
  expect(text).toBe('\ufeffTask,Done\r\nCafé €,yes\r\n"\'=1+1",no\r\n')
})

test('every kind goes out and in as JSON, with or without its history', async ({ editor }) => {
  const exported = async () => JSON.parse((await editor.download('File', 'Export', 'JSON')).text)
  for (const index of [0, 1, 2]) {
    await editor.tabs.nth(index).click()
    await editor.undoButton.click()
    const labels = [await editor.undoButton.innerText(), await editor.redoButton.innerText()]
    const plain = await editor.download('File', 'Export', 'JSON')
    const full = await editor.download('File', 'Export', 'JSON with history')

    await editor.importFile(plain.name, plain.buffer)
    await expect(editor.undoButton).toBeDisabled()
    expect(await exported()).toEqual(JSON.parse(plain.text))

    await editor.importFile(full.name, full.buffer)
    await expect(editor.undoButton).toHaveText(labels[0])
    await expect(editor.redoButton).toHaveText(labels[1])
    await editor.redoButton.click()
    expect(await exported()).not.toEqual(JSON.parse(plain.text))
    await editor.undoButton.click()
    expect(await exported()).toEqual(JSON.parse(plain.text))
  }
})

test('dropped files open, and a bad one among them is named', async ({ editor, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    transfer.items.add(new File(['{"format":'], 'cut.json'))
    transfer.items.add(new File(['dropped'], 'Memo.txt'))
    return transfer
  })
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer })
  await expect(editor.note).toHaveValue('dropped')
  await expect(editor.messages).toContainText('Could not import “cut.json”It is not valid JSON')
  await expect(editor.tabs).toHaveCount(4)
})

test('a file with a damaged history opens nothing and touches nothing', async ({ editor }) => {
  const before = await editor.download('File', 'Export', 'JSON with history')
  const damaged = { ...JSON.parse(before.text), history: { version: 'one' } }
  await editor.offerFile('damaged.json', JSON.stringify(damaged))
  await expect(editor.messages).toContainText('Could not import “damaged.json”')
  await expect(editor.tabs).toHaveCount(3)
  expect((await editor.download('File', 'Export', 'JSON with history')).text).toBe(before.text)
})

test('a task list in doubt is shown first, and read as the user says', async ({ editor }) => {
  const { dialog } = editor
  const csv =
    'Board\nCard Name,List,Due Complete\nPack,Done,false\nShip,Shipped,true\nBill,New,false'
  await editor.offerFile('Board.csv', csv)
  await editor.answer('Cancel')
  await editor.offerFile('Board.csv', csv)
  await expect(dialog.getByRole('status')).toHaveText('3 tasks, 1 done')
  await expect(dialog).toContainText('looks like a status: “List”')
  await editor.expectAccessible()

  await dialog.getByLabel('Header row').selectOption({ index: 1 })
  await expect(dialog.getByRole('status')).toContainText('Row 2 has more cells than the header')
  await expect(dialog.getByRole('button', { name: 'Import' })).toBeDisabled()
  await dialog.getByLabel('Header row').selectOption({ index: 2 })
  await dialog.getByLabel('Done column').selectOption('List')
  await dialog.getByRole('checkbox', { name: 'Shipped' }).check()
  await editor.answer('Import')
  await editor.expectTasks('[x] Pack', '[x] Ship', 'Bill')
  await expect(editor.tabs).toHaveCount(4)
})
