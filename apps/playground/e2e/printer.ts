import { defaultPageSetup } from '../src/printing/pageSetup'
import { expect, type Editor } from './editor'
import { readPdf } from './printedPdf'

export const UNITS_PER_MM = 96 / 25.4

export const pageSetup = (changes = {}) => ({ ...defaultPageSetup, ...changes })

const style = {
  stroke: '#000000',
  strokeWidth: 2,
  dash: 'solid',
  fill: 'none',
  fillColor: '#bfdbfe',
  fadeColor: '#ffffff',
  opacity: 1,
}

/** A shape, placed in millimetres. */
export function shape(type: string, box: number[], more = {}) {
  const [x, y, width, height] = box.map((mm) => mm * UNITS_PER_MM)
  return { id: `${type} ${box}`, type, x, y, width, height, rotation: 0, style, ...more }
}

export const line = (x, y, width, height) =>
  shape('line', [x, y, width, height], {
    points: [
      [0, 0],
      [1, 1],
    ],
  })

export const label = (x, y, text) =>
  shape('text', [x, y, 60, 6], { text, font: 'sans', fontSize: 16 })

export const numbered = (count, make) =>
  Array.from({ length: count }, (_, index) => make(index + 1))

/** Text as it is compared: a PDF holds positions, and its reader only guesses at the spaces. */
export const squeezed = (text: string) => text.normalize('NFKC').replace(/\s+/g, '')

/** What the browser would print at this moment. It fires `beforeprint` and `afterprint`. */
export async function printToPdf({ page }: Editor) {
  return readPdf(await page.pdf({ preferCSSPageSize: true, printBackground: true }))
}

/** Answers the open Print dialog. A PDF takes the place of the browser's own dialog. */
export async function confirmPrint(editor: Editor, range?: string) {
  const { page, dialog } = editor
  await page.evaluate(() => {
    window.printedAs = undefined
    window.print = () => (window.printedAs = document.title)
  })
  if (range) await dialog.getByLabel('Page range').fill(range)
  await editor.answer('Print')
  await page.waitForFunction(() => window.printedAs)
  return printToPdf(editor)
}

export async function print(editor: Editor, range?: string) {
  await editor.menu('File', 'Print')
  return confirmPrint(editor, range)
}

/** Turns through the open preview, and gives each page's text and its size at 100%. */
export async function readPreview({ dialog }: Editor) {
  const status = dialog.getByRole('status')
  const count = Number(/^Page 1 of (\d+)$/.exec(await status.textContent())[1])
  await dialog.getByLabel('Zoom').selectOption('100%')
  const pages = []
  for (let number = 1; number <= count; number++) {
    if (number > 1) await dialog.getByRole('button', { name: 'Next page' }).click()
    await expect(status).toHaveText(`Page ${number} of ${count}`)
    const paper = dialog.locator('.print-paper')
    const { width, height } = await paper.boundingBox()
    const text = await paper.textContent()
    pages.push({ width: width / UNITS_PER_MM, height: height / UNITS_PER_MM, text })
  }
  return pages
}

/** Chromium rounds a PDF's paper by a fraction of a millimetre. */
export function expectSize(page, [width, height]: number[]) {
  expect(Math.abs(page.width - width)).toBeLessThan(0.5)
  expect(Math.abs(page.height - height)).toBeLessThan(0.5)
}

export function expectSamePages(printed, previewed) {
  const texts = (pages) => pages.map(({ text }) => squeezed(text))
  expect(texts(printed)).toEqual(texts(previewed))
  for (const [index, { width, height }] of previewed.entries()) {
    expectSize(printed[index], [width, height])
  }
}
