import { writeFile } from 'node:fs/promises'
import { expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

const steps = (editor) => editor.inspector.getByRole('slider')

/** A note of 130 steps, with 60 of them undone. The limit is 100 again afterwards. */
async function exportLongHistory(editor) {
  await editor.menu('Edit', 'Undo limit', 'Unlimited')
  await editor.newDocument('Note')
  await editor.stopClock()
  await editor.page.keyboard.type('a '.repeat(130))
  for (let n = 0; n < 60; n++) await editor.page.keyboard.press('Control+z')
  const file = await editor.download('File', 'Export', 'JSON with history')
  await editor.menu('Edit', 'Undo limit', '100 steps')
  await editor.answer('Drop steps')
  return file
}

test('a history beyond the undo limit loses steps only if the user says so', async ({ editor }) => {
  const { name, text } = await exportLongHistory(editor)
  await editor.offerFile(name, text)
  await expect(editor.dialog.getByRole('listitem')).toHaveText(['30 steps of “Note 1”'])
  await editor.expectAccessible()
  await editor.answer('Cancel')
  await expect(editor.tabs).toHaveCount(4)

  await editor.offerFile(name, text)
  await editor.answer('Drop steps')
  await expect(editor.tabs).toHaveCount(5)
  await expect(steps(editor)).toHaveAttribute('max', '100')

  const dataTransfer = await editor.page.evaluateHandle((json) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([json], 'dropped.json'))
    return transfer
  }, text)
  await editor.page.getByRole('main').dispatchEvent('drop', { dataTransfer })
  await editor.answer('Keep all steps')
  await expect(editor.tabs).toHaveCount(6)
  await editor.reload()
  await steps(editor).press('Home')
  await expect(editor.note).toHaveValue('')
  await steps(editor).press('End')
  await expect(editor.note).toHaveValue('a '.repeat(130))
})

/** Runs in the page. Noise compresses as badly as the most detailed photo. */
async function dropPhotos(count) {
  const dataTransfer = new DataTransfer()
  const canvas = new OffscreenCanvas(1600, 1200)
  for (let n = 0; n < count; n++) {
    const noise = new ImageData(canvas.width, canvas.height)
    const pixels = new Uint32Array(noise.data.buffer)
    for (let at = 0; at < pixels.length; at++) pixels[at] = 0xff000000 | (Math.random() * 2 ** 24)
    canvas.getContext('2d').putImageData(noise, 0, 0)
    const photo = await canvas.convertToBlob({ type: 'image/jpeg' })
    dataTransfer.items.add(new File([photo], `${n}.jpg`, { type: photo.type }))
  }
  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }))
}

/** Playwright hands over a large file only by its path. */
async function chooseFile(editor, { name, buffer }, openChooser) {
  const path = test.info().outputPath(name)
  await writeFile(path, buffer)
  const chooser = editor.page.waitForEvent('filechooser')
  await openChooser()
  await (await chooser).setFiles(path)
}

test('a drawing full of photos comes in again, and so does its macro', async ({ editor, page }) => {
  test.slow()
  await editor.newDocument('Drawing')
  await editor.menu('Macros', 'Record')
  await page.evaluate(dropPhotos, 16)
  await expect(editor.shapes).toHaveCount(16, { timeout: 90_000 })
  await editor.menu('Macros', 'Stop')
  await editor.answer('Save')

  const macro = await editor.download('Macros', 'Export', 'Macro 1')
  const json = await editor.download('File', 'Export', 'JSON with history')
  const svg = await editor.download('File', 'Export', 'SVG')
  for (const { buffer } of [macro, json, svg]) expect(buffer.length).toBeGreaterThan(25 * 2 ** 20)
  await editor.menu('Macros', 'Delete', 'Macro 1')
  await editor.menu('File', 'Close')
  await editor.answer('Don’t save')

  await chooseFile(editor, json, () => editor.menu('File', 'Import'))
  await expect(editor.shapes).toHaveCount(16)
  await expect(editor.undoButton).toHaveText('Undo Add 16 images')
  await chooseFile(editor, svg, () => page.getByRole('button', { name: 'Add image' }).click())
  await expect(editor.shapes).toHaveCount(17)
  await chooseFile(editor, macro, () => editor.menu('Macros', 'Import'))
  await expect(editor.messages.first()).toContainText('Imported the macro “Macro 1”')
})

test('a very long note or list comes in again, after a warning', async ({ editor }) => {
  const text = `${'word '.repeat(200)}\n`.repeat(2050)
  await editor.importDocument('note', 'Book', { text })
  const book = await editor.download('File', 'Export', 'Plain text')
  await editor.offerFile(book.name, book.buffer)
  await expect(editor.dialog).toContainText('With 2.1 MB, it may make the editor very slow.')
  await editor.answer('Import')
  await expect(editor.tabs).toHaveCount(5)
  await expect(editor.note).toHaveValue(text)

  await editor.offerFile('Long.csv', `Task,Done${'\nA,no'.repeat(2001)}`)
  await expect(editor.dialog).toContainText('With 2,001 tasks')
  await editor.expectAccessible()
  await editor.answer('Import')
  await expect(editor.tabs).toHaveCount(6)
})

test('rows without a title are left out, but a blank task of ours is kept', async ({ editor }) => {
  await editor.offerFile('Sheet.csv', `Task,Done\nA,TRUE\nB,FALSE${'\n,FALSE'.repeat(996)}`)
  await expect(editor.dialog).toContainText('Left out as holding no task: 996 rows.')
  await editor.answer('Import')
  await editor.expectTasks('[x] A', 'B')

  const tasks = ['A', ''].map((title, id) => ({ id: `${id}`, title, done: false }))
  await editor.importDocument('tasks', 'Ours', { tasks })
  const { name, text } = await editor.download('File', 'Export', 'CSV')
  await editor.importFile(name, text)
  await expect(editor.page.getByRole('list', { name: 'Tasks' }).getByRole('checkbox')).toHaveCount(
    2,
  )
})

test('a word in a sentence does not make it the header', async ({ editor }) => {
  const lines = ['Buy stamps', 'Pay rent', 'Choose a name', 'Call Bob']
  await editor.offerFile('Lines.csv', lines.join('\n'))
  await editor.answer('Import')
  await editor.expectTasks(...lines)
})

test('plain lines stay whole, unless the user chooses a separator', async ({ editor }) => {
  const lines = ['Buy milk, eggs', 'Call mum, then dad', 'Pay rent']
  await editor.offerFile('Lines.csv', lines.join('\n'))
  await editor.answer('Import')
  await editor.expectTasks(...lines)

  await editor.offerFile('Lines.csv', lines.join('\n'))
  await editor.dialog.getByLabel('Separator').selectOption('Comma')
  await editor.answer('Import')
  await editor.expectTasks('Buy milk', 'Call mum', 'Pay rent')
})

test('a quotation mark that breaks a table is text in plain lines', async ({ editor }) => {
  const { dialog } = editor
  const lines = ['Pack,yes', '"Hamlet" tickets,no']
  await editor.offerFile('Lines.csv', lines.join('\n'))
  await expect(dialog.getByRole('status')).toHaveText('Row 2 has a quotation mark out of place.')
  await dialog.getByLabel('Separator').selectOption('None: one task per line')
  await editor.answer('Import')
  await editor.expectTasks(...lines)
})
