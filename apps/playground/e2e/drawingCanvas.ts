import type { Page } from '@playwright/test'
import { boxShape } from '../src/drawing/model/create'
import { expect, test as base } from './editor'

type Place = [x: number, y: number]

export const square = (x: number, y: number) =>
  boxShape('rectangle', { x, y, width: 100, height: 100 })

/** Works a drawing's canvas. Places are in the drawing's own units. */
export class CanvasDriver {
  constructor(readonly page: Page) {}

  get stage() {
    return this.page.getByRole('application', { name: 'Canvas' })
  }
  get shapes() {
    return this.stage.locator('.drawing-picture [data-shape]')
  }
  get properties() {
    return this.page.getByRole('group', { name: 'Properties' })
  }
  get title() {
    return this.properties.getByRole('paragraph')
  }

  button(name: string) {
    return this.page.getByRole('main').getByRole('button', { name, exact: true })
  }

  field(label: string) {
    return this.properties.getByLabel(label, { exact: true })
  }

  onScreen(place: Place) {
    return this.stage.locator('.drawing-sheet').evaluate((sheet: SVGRectElement, place) => {
      const { x, y } = new DOMPoint(...place).matrixTransform(sheet.getScreenCTM())
      return { x, y }
    }, place)
  }

  async moveTo(place: Place) {
    const { x, y } = await this.onScreen(place)
    await this.page.mouse.move(x, y, { steps: 3 })
  }

  async click(place: Place, clickCount = 1) {
    const { x, y } = await this.onScreen(place)
    await this.page.mouse.click(x, y, { clickCount })
  }

  /** Presses at the first place and passes the others, without letting go. */
  async pull(from: Place, ...places: Place[]) {
    await this.moveTo(from)
    await this.page.mouse.down()
    for (const place of places) await this.moveTo(place)
  }

  async drag(from: Place, ...places: Place[]) {
    await this.pull(from, ...places)
    await this.page.mouse.up()
  }

  async holding(key: string, act: () => Promise<void>) {
    await this.page.keyboard.down(key)
    await act()
    await this.page.keyboard.up(key)
  }

  /** The upright box around each shape as it is drawn: x, y, width and height. */
  boxes() {
    return this.shapes.evaluateAll((all: SVGGraphicsElement[]) =>
      all.map((shape) => {
        const { x, y, width, height } = shape.getBBox()
        const matrix = shape.ownerSVGElement.getScreenCTM().inverse().multiply(shape.getScreenCTM())
        const [xs, ys] = (['x', 'y'] as const).map((axis) =>
          [x, x + width].flatMap((left) =>
            [y, y + height].map((top) => new DOMPoint(left, top).matrixTransform(matrix)[axis]),
          ),
        )
        const [left, top] = [Math.min(...xs), Math.min(...ys)]
        return [left, top, Math.max(...xs) - left, Math.max(...ys) - top].map(
          (value) => Math.round(value) + 0,
        )
      }),
    )
  }

  async expectBoxes(...boxes: number[][]) {
    await expect.poll(() => this.boxes()).toEqual(boxes)
  }
}

/** A test that starts on a drawing of these shapes, with no history. */
export const test = base.extend<{ draw: (...shapes: object[]) => Promise<CanvasDriver> }>({
  draw: async ({ editor, page }, provide) => {
    await provide(async (...shapes) => {
      await editor.open()
      await editor.importDocument('drawing', 'Test', { shapes })
      const canvas = new CanvasDriver(page)
      await expect(canvas.shapes).toHaveCount(shapes.length)
      return canvas
    })
  },
})

/** Undoes everything, checking the label of each entry. They are given oldest first. */
export async function expectHistory(editor, ...labels: string[]) {
  for (const label of labels.toReversed()) {
    await expect(editor.undoButton).toHaveAccessibleName(`Undo ${label}`)
    await editor.undoButton.click()
  }
  await expect(editor.undoButton).toBeDisabled()
}
