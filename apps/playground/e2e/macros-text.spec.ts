import { CanvasDriver } from './drawingCanvas'
import { expect, test } from './editor'
import { play, press, stopAs } from './macros'

test.beforeEach(({ editor }) => editor.open())

const WORD = 'Control+Shift+ArrowRight'

const NOTE_MACROS = {
  wraps: [['ArrowLeft', '*', '*', 'Control+ArrowRight', '*', '*'], '**apple**', '**banana**'],
  'wraps by cut and paste': [['Control+x', '_', 'Control+v', '_'], '_apple_', '_banana_'],
  prefixes: [['ArrowLeft', 'a', ' '], 'a apple', 'a banana'],
  suffixes: [['ArrowRight', 's', '!'], 'apples!', 'bananas!'],
  replaces: [['f', 'i', 'g'], 'fig', 'fig'],
  deletes: [['Backspace'], '', ''],
}

for (const [does, [keys, first, second]] of Object.entries(NOTE_MACROS)) {
  test(`a note macro ${does} a selection of another length`, async ({ editor, page }) => {
    await editor.importFile('Fruit.txt', 'apple pie\nbanana split')
    await editor.menu('Macros', 'Record')
    await editor.note.focus()
    await press(page, 'Control+Home', WORD, ...keys)
    await stopAs(editor, 'Macro')
    await editor.note.focus()
    await press(page, 'Control+End', 'Home', WORD)
    await play(editor, 'Macro')
    await expect(editor.note).toHaveValue(`${first} pie\n${second} split`)
    await editor.undoButton.click()
    await expect(editor.note).toHaveValue(`${first} pie\nbanana split`)
  })
}

const TITLE_MACROS = {
  'appends to': ['End', ' today', ['Milk today', 'Tea today', 'Old tax today']],
  'prepends to': ['Home', 'Do: ', ['Do: Milk', 'Do: Tea', 'Do: Old tax']],
  replaces: ['Control+a', 'Done', ['Done', 'Done', 'Done']],
} as const

for (const [does, [key, text, titles]] of Object.entries(TITLE_MACROS)) {
  test(`a macro ${does} the title of each selected task`, async ({ editor, page }) => {
    await editor.importFile('List.csv', 'Task\nMilk\nTea\nOld tax')
    await editor.menu('Macros', 'Record')
    await page.getByLabel('Task title').first().press(key)
    await page.keyboard.type(text)
    await stopAs(editor, 'Macro')
    await page.getByRole('button', { name: 'Select or move Tea' }).click()
    await page.getByRole('button', { name: 'Select or move Old' }).click({ modifiers: ['Shift'] })
    await play(editor, 'Macro')
    await editor.expectTasks(...titles)
    await expect(editor.saveState).toHaveText('Saved')
  })
}

test('a macro appends to a text in a drawing, and leaves out a cancelled drag', async ({
  editor,
  page,
}) => {
  const canvas = new CanvasDriver(page)
  await editor.newDocument('Drawing')
  for (const [index, text] of ['Boat', 'Harbour'].entries()) {
    await canvas.stage.press('t')
    await canvas.click([200, 200 + 100 * index])
    await page.keyboard.type(`${text}\n`)
  }
  await editor.menu('Macros', 'Record')
  await canvas.pull([230, 305], [400, 400])
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await canvas.field('Text').press('End')
  await page.keyboard.type(' 2')
  await stopAs(editor, 'Macro')
  await canvas.click([220, 205])
  const left = await canvas.field('X').inputValue()
  await play(editor, 'Macro')
  await expect(canvas.shapes).toHaveText(['Boat 2', 'Harbour 2'])
  await expect(canvas.field('X')).toHaveValue(left)
})
