import { expect, test } from './editor'
import { confirmPrint, expectSize, line, numbered, pageSetup, print } from './printer'

const FOUR_PAGES = numbered(150, (n) => `Line ${n}`).join('\n')

const field = (editor, name) => editor.dialog.getByRole('textbox', { name })
const option = (editor, name) => editor.dialog.getByRole('radio', { name })
const paper = (editor) => editor.dialog.getByRole('combobox', { name: 'Paper' })

test.beforeEach(async ({ editor }) => {
  await editor.open()
  await editor.importFile('Lines.txt', FOUR_PAGES)
})

test('a page setup is one undoable edit of its own document', async ({ editor }) => {
  await editor.menu('File', 'Page setup')
  await expect(option(editor, 'Actual size')).toHaveCount(0)
  await paper(editor).selectOption('Letter')
  await option(editor, 'Landscape').check()
  await option(editor, 'Inches').check()
  await field(editor, 'Left').fill('1,5')
  await editor.dialog.getByRole('group', { name: 'Header' }).getByLabel('Date').uncheck()
  await editor.dialog.getByRole('group', { name: 'Footer' }).getByLabel('Title').check()
  await editor.answer('Apply')
  await expect(editor.undoButton).toHaveAccessibleName('Undo Change page setup')

  const [first] = await print(editor, '1')
  expectSize(first, [279.4, 215.9])
  expect(first.runs[0].left).toBeCloseTo(38.1, 1)
  expect(first.text).toMatch(/^Lines Line 1 .* Lines Page 1 of \d$/)

  await editor.newDocument('Note')
  expectSize((await print(editor))[0], [210, 297])
  await editor.show('Lines')
  await editor.undoButton.click()
  await expect(editor.undoButton).toBeDisabled()
  expectSize((await print(editor, '1'))[0], [210, 297])
})

for (const kind of ['Drawing', 'Note', 'Task list']) {
  test(`a ${kind} keeps its page setup on the server`, async ({ editor }) => {
    await editor.newDocument(kind)
    if (kind === 'Task list') await editor.saveAs('Kept')
    await editor.menu('File', 'Page setup')
    await paper(editor).selectOption('A5')
    await editor.answer('Apply')
    if (kind !== 'Task list') await editor.saveAs('Kept')
    await expect(editor.saveState).toHaveText('Saved')
    await editor.menu('File', 'Close')
    await editor.menu('File', 'Open recent', 'Kept')
    await expect(editor.activeTab).toContainText('Kept')
    expectSize((await print(editor))[0], [148, 210])
  })
}

test('Escape, or Apply with nothing changed, makes no entry', async ({ editor, page }) => {
  await editor.menu('File', 'Page setup')
  await paper(editor).selectOption('A3')
  await page.keyboard.press('Escape')
  await editor.menu('File', 'Page setup')
  await expect(paper(editor)).toHaveValue('A4')
  await option(editor, 'Inches').check()
  await expect(field(editor, 'Top')).toHaveValue('0.79')
  await option(editor, 'Millimetres').check()
  await editor.answer('Apply')
  await expect(editor.dialog).toBeHidden()
  await expect(editor.undoButton).toBeDisabled()
})

test('margins that leave no room are refused with a message', async ({ editor }) => {
  const message = editor.dialog.getByRole('alert')
  await editor.menu('File', 'Page setup')
  await field(editor, 'Top').fill('wide')
  await expect(message).toHaveText('The top margin must be a number, 0 or more.')
  await field(editor, 'Top').fill('20')
  await field(editor, 'Right').fill('100')
  await expect(message).toBeEmpty()

  await paper(editor).selectOption('A5')
  await editor.answer('Apply')
  await expect(message).toContainText(
    'leave no room to print. On A5 portrait they can add up to 98',
  )
  await expect(field(editor, 'Right')).toBeFocused()
  await editor.answer('Cancel')
  await expect(editor.undoButton).toBeDisabled()
})

test('a document whose margins outgrew its paper opens, warns and prints', async ({ editor }) => {
  const margins = { top: 20, right: 100, bottom: 20, left: 100 }
  await editor.importDocument('note', 'Narrow', { text: 'Kept' }, pageSetup({ margins }))
  await editor.menu('File', 'Print')
  await expect(editor.dialog).toContainText('The default margins are used instead.')
  const [printed] = await confirmPrint(editor)
  expect(printed.runs.find(({ text }) => text === 'Kept').left).toBeCloseTo(20, 1)
})

test('Page setup shows how many pages a drawing will take', async ({ editor }) => {
  await editor.importDocument('drawing', 'Poster', { shapes: [line(0, 0, 400, 300)] })
  await editor.menu('File', 'Page setup')
  await expect(editor.dialog.getByRole('figure')).toHaveAccessibleName('1 page')
  await option(editor, 'Actual size').check()
  await expect(editor.dialog.getByRole('figure')).toHaveAccessibleName('6 pages')
  await editor.answer('Apply')
  expect(await print(editor)).toHaveLength(6)
})

test('the preview turns pages by button and by key, and zooms', async ({ editor, page }) => {
  const status = editor.dialog.getByRole('status')
  await editor.menu('File', 'Print preview')
  await expect(status).toHaveText('Page 1 of 4')
  for (const [key, number] of Object.entries({ PageDown: 2, End: 4, PageUp: 3, Home: 1 })) {
    await page.keyboard.press(key)
    await expect(status).toHaveText(`Page ${number} of 4`)
  }
  for (const [name, number] of Object.entries({ Next: 2, Last: 4, Previous: 3, First: 1 })) {
    await editor.answer(`${name} page`)
    await expect(status).toHaveText(`Page ${number} of 4`)
  }
  await expect(editor.dialog.getByRole('button', { name: 'First page' })).toBeDisabled()
  await expect(editor.dialog.getByRole('button', { name: 'First page' })).toBeFocused()

  const sheet = editor.dialog.locator('.print-paper')
  await expect(sheet).toBeInViewport({ ratio: 1 })
  await editor.dialog.getByLabel('Zoom').selectOption('200%')
  expect((await sheet.boundingBox()).width).toBeCloseTo((2 * 210 * 96) / 25.4, 0)
})

test('Ctrl+P asks for the pages, and refuses one that is not there', async ({ editor, page }) => {
  await editor.note.focus()
  await page.keyboard.press('ControlOrMeta+P')
  await field(editor, 'Page range').fill('2-9')
  await page.keyboard.press('Enter')
  await expect(editor.dialog.getByRole('alert')).toHaveText(
    'There is no page 9: the document has 4 pages.',
  )
  expect(await confirmPrint(editor, '3-')).toHaveLength(2)
  expect(await page.evaluate(() => window.printedAs)).toBe('Lines')
  await expect(editor.note).toBeFocused()
})

for (const [colorScheme, width] of Object.entries({ light: 1280, dark: 360 })) {
  test(`the dialogs are accessible in ${colorScheme} at ${width} px`, async ({ editor, page }) => {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 700 })
    for (const item of ['Page setup', 'Print preview', 'Print']) {
      await editor.menu('File', item)
      await expect(editor.dialog.getByRole('button').last()).toBeInViewport({ ratio: 1 })
      await editor.expectAccessible()
      await page.keyboard.press('Escape')
      await expect(editor.dialog).toBeHidden()
    }
  })
}
