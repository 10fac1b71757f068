import { expect, test } from './editor'
import { hurryDemos, playDemo, story } from './playingDemos'

const HELD = { upright: { width: 390, height: 844 }, 'on its side': { width: 844, height: 390 } }
const WHOLLY = { ratio: 0.99 }

for (const [way, viewport] of Object.entries(HELD)) {
  test.describe(`a phone held ${way}`, () => {
    test.use({ viewport, hasTouch: true, isMobile: true })
    test.beforeEach(async ({ editor }) => {
      await hurryDemos(editor)
      await editor.open()
    })

    test('previews and compares by touch', async ({ editor }) => {
      await editor.show('Things to try')
      const text = await editor.note.inputValue()
      const pictures = editor.inspector.getByRole('figure')
      await pictures.scrollIntoViewIfNeeded()
      await expect(pictures.locator('mark')).toBeInViewport()

      await editor.row('Compare').tap()
      await editor.row('Type “## With a colleague”').tap()
      await editor.row('Type “Choose Colleague').tap()
      await editor.inspector.getByRole('region', { name: 'Comparison' }).scrollIntoViewIfNeeded()
      await expect(pictures.last().locator('mark')).toContainText('Choose Colleague')
      await expect(pictures.last().locator('mark')).toBeInViewport()
      await expect(editor.note).toHaveValue(text)
      await editor.expectAccessible()
    })

    test('shows a demo’s words and document at once, clear of its toast', async ({
      editor,
      page,
    }) => {
      await playDemo(editor, 'Colleague edits')
      const canvas = page.getByRole('application', { name: 'Canvas' })
      for (const part of [story(editor), canvas, editor.undoButton, editor.saveState]) {
        await expect(part).toBeInViewport(WHOLLY)
      }
      expect((await canvas.boundingBox()).height).toBeGreaterThan(200)

      await editor.holdTimers(6000)
      await playDemo(editor, 'Undo toast')
      await expect(editor.messages).toBeInViewport(WHOLLY)
      const toast = await editor.messages.boundingBox()
      const list = await page.getByRole('list', { name: 'Tasks' }).boundingBox()
      const isBeside = toast.x >= list.x + list.width
      expect(isBeside || toast.y >= list.y + list.height).toBe(true)
    })

    test('reaches the end of a menu, a dialog and the Server panel', async ({ editor, page }) => {
      await editor.menu('File', 'Page setup')
      await expect(editor.dialog.getByRole('button', { name: 'Apply' })).toBeInViewport(WHOLLY)
      await editor.answer('Cancel')
      await page.getByRole('button', { name: /^Server:/ }).tap()
      await expect(page.getByRole('combobox', { name: 'Failures' })).toBeInViewport(WHOLLY)
      await page.getByRole('button', { name: /^Server:/ }).tap()
      await editor.menu('File', 'Close all')
      await expect(page.getByRole('button', { name: 'New note' })).toBeInViewport(WHOLLY)
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width)
    })
  })
}
