import { expect, test } from './editor'
import {
  confirmPrint,
  expectSamePages,
  expectSize,
  label,
  line,
  numbered,
  pageSetup,
  print,
  printToPdf,
  readPreview,
  shape,
  squeezed,
} from './printer'

const PROSE = 'A backstitch goes one step back for every two that it goes forward. '
const PAPERS = {
  A4: [210, 297],
  Letter: [215.9, 279.4],
  Legal: [215.9, 355.6],
  A3: [297, 420],
  A5: [148, 210],
}
const sizeOf = (paper, orientation) =>
  orientation === 'portrait' ? PAPERS[paper] : PAPERS[paper].toReversed()

const DOCUMENTS = {
  note: { text: numbered(90, (n) => `Item ${n}. ${PROSE.repeat(n % 5)}`).join('\n') },
  tasks: {
    tasks: numbered(70, (n) => ({
      id: `task${n}`,
      title: `Item ${n}. ${PROSE.repeat(n % 4)}`.trim(),
      done: n % 3 === 0,
    })),
  },
  drawing: { shapes: numbered(4, (n) => label((n - 1) * 260, 0, `Item ${n}.`)) },
}
const ITEM_COUNTS = { note: 90, tasks: 70, drawing: 4 }
const itemsOn = (pages) => pages.flatMap(({ text }) => text.match(/Item \d+\./g) ?? [])

test.beforeEach(({ editor }) => editor.open())

for (const [kind, content] of Object.entries(DOCUMENTS)) {
  for (const orientation of ['portrait', 'landscape']) {
    test(`${kind}, ${orientation}: all pages and a range match the preview`, async ({ editor }) => {
      const setup = pageSetup({ orientation, scaling: 'actual' })
      await editor.importDocument(kind, 'Sampler', content, setup)
      await editor.menu('File', 'Print preview')
      const preview = await readPreview(editor)
      expect(preview.length).toBeGreaterThan(2)
      expectSize(preview[0], sizeOf('A4', orientation))

      await editor.answer('Print…')
      const all = await confirmPrint(editor)
      expectSamePages(all, preview)
      expect(itemsOn(all)).toEqual(numbered(ITEM_COUNTS[kind], (n) => `Item ${n}.`))
      expect(all[1].text).toMatch(new RegExp(`^Sampler .*\\d{4}.* Page 2 of ${all.length}$`))

      const range = await print(editor, `1-2, ${preview.length}`)
      expectSamePages(range, [preview[0], preview[1], preview.at(-1)])
      expectSamePages(await print(editor, '2'), [preview[1]])
    })
  }
}

for (const paper of Object.keys(PAPERS)) {
  test(`on ${paper}, a 100 mm line at actual size measures 100 mm`, async ({ editor }) => {
    const shapes = [line(0, 0, 100, 0), line(0, 0, 0, 100)]
    for (const orientation of ['portrait', 'landscape']) {
      const margins = { top: 10, right: 10, bottom: 10, left: 30 }
      const setup = pageSetup({ paper, orientation, margins, scaling: 'actual' })
      await editor.importDocument('drawing', 'Ruler', { shapes }, setup)
      const pages = await print(editor)
      expect(pages).toHaveLength(1)
      expectSize(pages[0], sizeOf(paper, orientation))
      const [across, down] = (await pages[0].ink()).strokes
      expect(across.width).toBeCloseTo(100, 1)
      expect(down.height).toBeCloseTo(100, 1)
      expect(Math.abs(across.x - margins.left)).toBeLessThan(1)
    }
  })
}

test('a drawing fits the margins or the page, and keeps its proportions', async ({ editor }) => {
  const shapes = [shape('rectangle', [-500, 40, 1000, 500], { radius: 0 })]
  for (const [scaling, width] of Object.entries({ margins: 170, page: 200 })) {
    await editor.importDocument('drawing', 'Plan', { shapes }, pageSetup({ scaling }))
    const pages = await print(editor)
    expect(pages).toHaveLength(1)
    const [box] = (await pages[0].ink()).strokes
    expect(box.width).toBeCloseTo(width, 0)
    expect(box.height).toBeCloseTo(width / 2, 0)
    expect(box.x).toBeCloseTo((210 - width) / 2, 0)
  }
})

test('a note of 200 pages loses no line, and none leaves the margins', async ({ editor }) => {
  const lines = numbered(5200, (n) => `Line ${n} ${PROSE.repeat(n % 100 === 0 ? 60 : n % 3)}`)
  await editor.importFile('Long.txt', lines.join('\n'))
  const pages = await print(editor)
  expect(pages.length).toBeGreaterThanOrEqual(200)
  expect(pages.at(-1).text).toContain(`Page ${pages.length} of ${pages.length}`)

  const body = pages.flatMap(({ runs }) =>
    runs.filter((r) => r.baseline > 33 && r.baseline < 266.5),
  )
  expect(squeezed(body.map(({ text }) => text).join(''))).toBe(squeezed(lines.join('')))
  expect(body.filter(({ left, right }) => left < 19.9 || right > 190.2)).toEqual([])
})

test('an endless word and a long title stay inside the margins', async ({ editor }) => {
  const text = 'Wm'.repeat(300)
  await editor.importDocument('note', 'Wide title '.repeat(9), { text }, pageSetup({ paper: 'A5' }))
  const [page] = await print(editor)
  expect(squeezed(page.text)).toContain(text)
  expect(page.runs[0].text).toMatch(/^Wide title .*…/)
  expect(Math.max(...page.runs.map(({ right }) => right))).toBeLessThan(128.2)
})

test('a task stays whole on one page, and a done one is ticked', async ({ editor }) => {
  const title = `Begin ${PROSE.repeat(6)}End`
  const tasks = numbered(20, (n) => ({ id: `task${n}`, title, done: n === 2 }))
  await editor.importDocument('tasks', 'Chores', { tasks })
  const pages = await print(editor)
  const begun = pages.map(({ text }) => text.match(/Begin/g).length)
  expect(pages.length).toBeGreaterThan(1)
  expect(pages.map(({ text }) => text.match(/End/g).length)).toEqual(begun)
  expect((await pages[0].ink()).strokes).toHaveLength(begun[0] + 1)
})

test('the history prints as previewed, with its saved and current points', async ({ editor }) => {
  await editor.importDocument('note', 'Diary', { text: '' })
  for (const paper of ['A5', 'Legal', 'A3']) {
    await editor.menu('File', 'Page setup')
    await editor.dialog.getByLabel('Paper').selectOption(paper)
    await editor.answer('Apply')
    if (paper !== 'A5') continue
    await editor.saveAs('Diary')
    await expect(editor.saveState).toHaveText('Saved')
  }
  await editor.undoButton.click()
  await editor.menu('File', 'Print history')
  const preview = await readPreview(editor)
  await editor.answer('Print…')
  const pages = await confirmPrint(editor)

  expectSamePages(pages, preview)
  expectSize(pages[0], PAPERS.Legal)
  expect(pages[0].text).toContain('History of Diary')
  expect(pages[0].text.match(/Change page setup \(\w+\)/g)).toEqual(
    ['saved', 'current', 'undone'].map((remark) => `Change page setup (${remark})`),
  )
})

test('in the dark theme, only the page prints, black on white', async ({ editor, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  const none = { title: false, date: false, pageNumber: false }
  const setup = pageSetup({ header: none, footer: none })
  await editor.importDocument('note', 'Night', { text: 'Only this' }, setup)
  const pages = await print(editor)
  expect(pages.map(({ text }) => text)).toEqual(['Only this'])
  const { fills } = await pages[0].ink()
  expect([...fills].filter((fill) => fill !== 'ffffff')).toEqual(['000000'])
})

test('the browser’s own Print command gives all pages, even after a range', async ({ editor }) => {
  await editor.importDocument('note', 'Sampler', DOCUMENTS.note)
  await print(editor, '2')
  await editor.menu('File', 'Print preview')
  const preview = await readPreview(editor)
  expectSamePages(await printToPdf(editor), preview)
})

test('an image in a drawing is printed', async ({ editor, page }) => {
  const png = await page.screenshot({ clip: { x: 0, y: 0, width: 60, height: 40 } })
  const src = `data:image/png;base64,${png.toString('base64')}`
  const shapes = [shape('image', [0, 0, 60, 40], { name: 'Corner', src })]
  await editor.importDocument('drawing', 'Photo', { shapes })
  const [printed] = await print(editor)
  expect((await printed.ink()).images).toBe(1)
})

test('an empty document prints one page', async ({ editor }) => {
  for (const kind of ['Drawing', 'Note', 'Task list']) {
    await editor.newDocument(kind)
    const pages = await print(editor)
    expect(pages.map(({ text }) => text)).toEqual([expect.stringContaining('Page 1 of 1')])
  }
})

test('markup stays text on screen, in exported SVG and in print', async ({ editor, page }) => {
  const text = '<script>a()</script> ]]> &amp;'
  const title = '</style><script>b()</script>]]>'
  const contents = {
    note: { text },
    tasks: { tasks: [{ id: 'task', title: text, done: false }] },
    drawing: { shapes: [label(0, 0, text)] },
  }
  for (const [kind, content] of Object.entries(contents)) {
    await editor.importDocument(kind, title, content, pageSetup({ scaling: 'actual' }))
    await expect(editor.activeTab).toContainText(title)
    await editor.menu('File', 'Print preview')
    const preview = await readPreview(editor)
    await editor.answer('Print…')
    const pages = await confirmPrint(editor)
    expectSamePages(pages, preview)
    expect(pages[0].text).toContain(text)
    expect(pages[0].text).toContain(title)
  }

  await expect(editor.shapes).toHaveText([text])
  const file = await editor.download('File', 'Export', 'SVG')
  const parsed = await page.evaluate((source) => {
    const svg = new DOMParser().parseFromString(source, 'image/svg+xml')
    const strays = svg.querySelectorAll('script, parsererror').length
    return { strays, text: svg.querySelector('text').textContent }
  }, file.text)
  expect(parsed).toEqual({ strays: 0, text })
})
