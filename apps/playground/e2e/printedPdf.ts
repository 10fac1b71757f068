// Held at 1.1: the PDF.js inside unpdf 1.4 and 2 needs a newer Node than 20.
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf'

const MM_PER_POINT = 25.4 / 72

/** The pages of a PDF. Lengths are in millimetres from the top left corner. */
export async function readPdf(bytes: Buffer) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { stopAtErrors: true })
  const pages = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const { width, height } = page.getViewport({ scale: MM_PER_POINT })
    const { items } = await page.getTextContent()
    const runs = items
      .filter(({ str }) => str.trim() !== '')
      .map(({ str, transform, width }) => ({
        text: str,
        left: transform[4] * MM_PER_POINT,
        right: (transform[4] + width) * MM_PER_POINT,
        baseline: height - transform[5] * MM_PER_POINT,
      }))
    const text = runs.map((run) => run.text).join(' ')
    pages.push({ width, height, runs, text, ink: () => readInk(page) })
  }
  return pages
}

/** What a page paints: the box of each stroked path, the fill colours, the number of images. */
async function readInk(page) {
  const { OPS } = await getResolvedPDFJS()
  const { fnArray, argsArray } = await page.getOperatorList()
  const ink = { strokes: [], fills: new Set(), images: 0 }
  const saved = []
  // Chromium only scales and moves a shape that is not rotated, so each axis is followed alone.
  const [scaleX, , , scaleY, x, y] = page.getViewport({ scale: MM_PER_POINT }).transform
  let axes = { scaleX, scaleY, x, y }
  const place = (x, y) => ({ x: axes.x + x * axes.scaleX, y: axes.y + y * axes.scaleY })

  for (const [index, operator] of fnArray.entries()) {
    const args = argsArray[index]
    if (operator === OPS.save) saved.push(axes)
    if (operator === OPS.restore) axes = saved.pop()
    if (operator === OPS.setFillRGBColor) ink.fills.add(Buffer.from(args).toString('hex'))
    if (operator === OPS.paintImageXObject) ink.images++
    if (operator === OPS.transform) {
      const [a, , , d, e, f] = args
      axes = { ...place(e, f), scaleX: axes.scaleX * a, scaleY: axes.scaleY * d }
    }
    if (operator === OPS.constructPath && args[0] === OPS.stroke) {
      const [left, top, right, bottom] = args[2]
      const [from, to] = [place(left, top), place(right, bottom)]
      ink.strokes.push({ ...from, width: to.x - from.x, height: to.y - from.y })
    }
  }
  return ink
}
