import { expect, test } from './editor'
import { hurryDemos, playDemo } from './playingDemos'

const LINES = Array.from({ length: 200 }, (_, index) => `Line ${index + 1}`)

test.beforeEach(async ({ editor }) => {
  await hurryDemos(editor)
  await editor.open()
})

const pictures = ({ inspector }) => inspector.getByRole('figure')

/** A picture cuts off what it has scrolled away, and that counts as out of the viewport. */
async function expectMarked(picture, text) {
  await expect(picture.locator('mark')).toHaveText(text)
  await expect(picture.locator('mark')).toBeInViewport({ ratio: 0.9 })
}

async function insertAfter({ note, page }, line, text) {
  await note.evaluate((area, line) => {
    const offset = area.value.indexOf(`${line}\n`) + line.length
    area.focus()
    area.setSelectionRange(offset, offset)
  }, line)
  await page.keyboard.insertText(text)
}

test('a note’s previews show the step, the branch and what is compared', async ({ editor }) => {
  await editor.importFile('Long.txt', LINES.join('\n'))
  await insertAfter(editor, 'Line 20', 'apple')
  await insertAfter(editor, 'Line 150', 'cherry')
  await editor.undoButton.click()
  await insertAfter(editor, 'Line 90', 'plum')
  await expectMarked(pictures(editor), 'plum')
  await editor.row('Type “apple”').hover()
  await expectMarked(pictures(editor), 'apple')
  await editor.row('Type “cherry”').hover()
  await expectMarked(pictures(editor), 'cherry')

  await editor.row('Compare').click()
  await editor.row('Type “apple”').click()
  await expect(pictures(editor).first()).toContainText('Line 90\nLine 91')
  await expectMarked(pictures(editor).first(), '')
  await expectMarked(pictures(editor).last(), 'plum')
  await editor.expectAccessible()
})

test('a task list’s preview shows a tick, a move and a deletion', async ({ editor, page }) => {
  await editor.importFile('Long.csv', ['Task', ...LINES.slice(0, 60)].join('\n'))
  await editor.task('Line 30').click()
  await expectMarked(pictures(editor), '☑ Line 30')
  await page.getByRole('button', { name: 'Select or move Line 40' }).focus()
  for (let times = 0; times < 3; times++) await page.keyboard.press('ArrowDown')
  await expect(pictures(editor).getByText('☐ Line 40')).toBeInViewport()
  await page.getByRole('button', { name: 'Delete Line 55' }).click()
  await expectMarked(pictures(editor), '')
  await expect(pictures(editor).getByText('Line 56')).toBeInViewport()
})

for (const demo of ['Revert an old step', 'Reload']) {
  test(`“${demo}” plays in sight in a scrolled note and list`, async ({ editor, page }) => {
    await editor.importFile('Long.txt', LINES.join('\n'))
    await editor.note.press('Control+End')
    await expect.poll(() => editor.note.evaluate((area) => area.scrollTop)).toBeGreaterThan(0)
    await playDemo(editor, demo)
    // The first line starts below the padding.
    expect(await editor.note.evaluate((area) => area.scrollTop)).toBeLessThanOrEqual(24)

    await editor.importFile('Long.csv', ['Task', ...LINES].join('\n'))
    await editor.task('Line 200').scrollIntoViewIfNeeded()
    await playDemo(editor, demo)
    await expect(page.getByRole('checkbox').first()).toBeInViewport()
  })
}

test('a demo plays in sight in a panned drawing, and leaves an outline', async ({
  editor,
  page,
}) => {
  await editor.newDocument('Drawing')
  await page.getByRole('application', { name: 'Canvas' }).hover()
  await page.mouse.wheel(3000, 3000)
  await playDemo(editor, 'Colleague edits')
  await expect(editor.shapes).toHaveCount(2)
  for (const shape of await editor.shapes.all()) await expect(shape).toBeInViewport({ ratio: 1 })

  await editor.show('Things to try')
  await editor.menu('View', 'Outline')
  await playDemo(editor, 'Keep a branch')
  await expect(editor.note).toHaveValue(/^Buy rope\n/)
})
