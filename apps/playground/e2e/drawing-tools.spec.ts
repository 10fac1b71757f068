import { readFileSync } from 'node:fs'
import { textShape } from '../src/drawing/model/create'
import { expectHistory, square, test } from './drawingCanvas'
import { expect } from './editor'

const fixture = readFileSync(
  new URL('../test/drawing/fixtures/version-1.drawing.json', import.meta.url),
)
const { shapes: everyShape } = JSON.parse(fixture.toString()).content
const png = Buffer.from(everyShape.at(-1).src.split(',')[1], 'base64')

test('each drag tool draws its shape as one entry', async ({ draw, editor }) => {
  const canvas = await draw()
  const tools = ['Line', 'Rectangle', 'Rounded rectangle', 'Ellipse', 'Arc', 'Pie']
  for (const [index, tool] of tools.entries()) {
    await canvas.button(tool).click()
    await canvas.drag([index * 150 + 120, 300], [index * 150 + 20, 100])
  }
  await canvas.expectBoxes(...tools.map((_, index) => [index * 150 + 20, 100, 100, 200]))
  await expect(canvas.shapes.nth(1)).toHaveAttribute('rx', '0')
  await expect(canvas.shapes.nth(2)).toHaveAttribute('rx', '16')
  await canvas.button('Pen').click()
  await canvas.drag([100, 400], [200, 500], [300, 400])
  await canvas.click([400, 400])
  const drawn = [
    'line',
    'rectangle',
    'rectangle',
    'ellipse',
    'arc',
    'pie',
    'pen stroke',
    'pen stroke',
  ]
  await expectHistory(editor, ...drawn.map((name) => `Draw ${name}`))
  await expect(canvas.shapes).toHaveCount(0)
})

test('polylines, polygons and curves are drawn click by click', async ({ draw, editor, page }) => {
  const canvas = await draw()
  async function clickOut(tool, ...places) {
    await canvas.button(tool).click()
    for (const place of places) await canvas.click(place)
  }
  await clickOut('Polyline', [100, 100], [200, 200], [900, 600])
  await page.keyboard.press('Backspace')
  await canvas.click([300, 100], 2)
  await clickOut('Polygon', [400, 100], [500, 200], [600, 100], [400, 100])
  await clickOut('Curve', [100, 400], [200, 500], [300, 400])
  await page.keyboard.press('Enter')
  await clickOut('Curve', [400, 400], [500, 500], [600, 400])
  await page.keyboard.press('Escape')
  await canvas.expectBoxes([100, 100, 200, 100], [400, 100, 200, 100], [100, 400, 200, 100])
  await expectHistory(editor, 'Draw polyline', 'Draw polygon', 'Draw curve')
})

test('text is typed and edited in place', async ({ draw, editor, page }) => {
  const canvas = await draw()
  await canvas.button('Text').click()
  await canvas.click([100, 100])
  await page.keyboard.type('Hello there')
  await page.keyboard.press('Shift+Enter')
  await page.keyboard.type('again')
  await page.keyboard.press('Enter')
  await expect(canvas.shapes.locator('tspan')).toHaveText(['Hello there', 'again'])

  await page.keyboard.press('Enter')
  await page.keyboard.type('Dropped')
  await page.keyboard.press('Escape')
  await expect(canvas.shapes).toContainText('Hello there')

  await canvas.click([120, 100], 2)
  await page.keyboard.type('Kept')
  await canvas.click([600, 500])
  await expect(canvas.shapes).toHaveText('Kept')
  await canvas.field('Font').selectOption('Monospace')
  await canvas.field('Font size').fill('100')
  await expect(canvas.field('Width')).toHaveValue('240')
  await expectHistory(
    editor,
    'Add “Hello there again”',
    'Change text to “Kept”',
    'Change font of “Kept”',
    'Change font size of “Kept”',
  )
})

test('a slider or colour picker is one entry, and so is an edit to several shapes', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw(square(100, 100), square(300, 200))
  await canvas.drag([50, 50], [350, 250])
  const slider = await canvas.field('Opacity').boundingBox()
  await page.mouse.move(slider.x + slider.width - 8, slider.y + 12)
  await page.mouse.down()
  await page.mouse.move(slider.x - 10, slider.y + 12, { steps: 8 })
  await page.mouse.up()
  for (const color of ['#110000', '#880000', '#ff0000']) {
    await canvas.field('Fill colour').fill(color)
  }
  await canvas.field('Fill').selectOption('Hatched')
  await canvas.field('Stroke').selectOption('Dashed')
  await canvas.button('Align top').click()

  await expect(canvas.shapes.last()).toHaveAttribute('opacity', '0.05')
  await expect(canvas.shapes.last()).toHaveAttribute('stroke-dasharray', '9 9')
  await expect(canvas.stage.locator('pattern [fill="#ff0000"]')).toHaveCount(2)
  await canvas.expectBoxes([100, 100, 100, 100], [300, 100, 100, 100])
  const changes = ['opacity', 'fill colour', 'fill', 'stroke'].map((name) => `Change ${name}`)
  await expectHistory(editor, ...changes, 'Align top')
})

test('images are chosen, dropped or pasted, and a damaged one is named', async ({
  draw,
  editor,
  page,
}) => {
  const canvas = await draw()
  const vector = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"/>'
  const chooser = page.waitForEvent('filechooser')
  await canvas.button('Add image').click()
  await (
    await chooser
  ).setFiles([
    { name: 'dot.png', mimeType: 'image/png', buffer: png },
    { name: 'broken.png', mimeType: 'image/png', buffer: png.subarray(0, 20) },
    { name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(vector) },
  ])
  await expect(canvas.shapes).toHaveCount(2)

  await canvas.stage.evaluate(
    (stage, bytes) => {
      const data = new DataTransfer()
      data.items.add(new File([new Uint8Array(bytes)], 'dot.png', { type: 'image/png' }))
      const init = { bubbles: true, cancelable: true }
      stage.dispatchEvent(new DragEvent('drop', { ...init, dataTransfer: data }))
      stage.dispatchEvent(new ClipboardEvent('paste', { ...init, clipboardData: data }))
    },
    [...png],
  )
  await expect(canvas.shapes).toHaveCount(4)
  await expect(editor.messages).toHaveText([/Could not add broken.png.*damaged/])
  await expectHistory(editor, 'Add 2 images', 'Add image', 'Add image')
})

test('the stored drawing of version 1 opens, and exports as SVG and PNG', async ({
  editor,
  page,
}) => {
  await editor.open()
  await editor.importFile('version-1.drawing.json', fixture)
  await expect(editor.shapes).toHaveCount(everyShape.length)
  const svg = await editor.download('File', 'Export', 'SVG')
  const picture = await editor.download('File', 'Export', 'PNG')
  expect(svg.text.match(/data-shape=/g)).toHaveLength(everyShape.length)

  const [left, top, width] = svg.text
    .match(/viewBox="(.*?)"/)[1]
    .split(' ')
    .map(Number)
  const inImageShape = [(590 - left) * 2, (510 - top) * 2]
  const seen = await page.evaluate(
    async ({ bytes, at: [x, y] }) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]))
      const context = new OffscreenCanvas(1, 1).getContext('2d')
      context.drawImage(image, -x, -y)
      return { width: image.width, color: [...context.getImageData(0, 0, 1, 1).data] }
    },
    { bytes: [...picture.buffer], at: inImageShape },
  )
  expect(seen).toEqual({ width: width * 2, color: [0, 128, 128, 255] })
})

test('markup in a text or a title stays text, on screen and in SVG', async ({ editor, page }) => {
  const markup = '</text><script>alert(1)</script> ]]> &amp; <!--'
  await editor.open()
  await editor.importDocument('drawing', markup, { shapes: [textShape(markup, { x: 20, y: 20 })] })
  await expect(editor.shapes).toHaveText([markup])
  const { text } = await editor.download('File', 'Export', 'SVG')
  const parsed = await page.evaluate((source) => {
    const svg = new DOMParser().parseFromString(source, 'image/svg+xml')
    const leaves = [...svg.querySelectorAll(':not(:has(*))')]
    return leaves.map((leaf) => [leaf.tagName, leaf.textContent])
  }, text)
  expect(parsed).toEqual([
    ['title', markup],
    ['tspan', markup],
  ])
})
