import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { check } from 'prettier'
import { expect, it, onTestFinished } from 'vitest'
import { writeDocs } from '../report/docs.js'
import { readmeFiguresOf } from '../report/readme.js'
import { allJobs } from '../suites/index.js'
import { setUpSizesOf } from '../suites/size.js'

const FIGURES = { edit: 12, undo: 3400, step: 5, memory: 6, enhancer: 7, hooks: 8 }
const everything = new Map(
  allJobs.filter(({ tellsCaret }) => !tellsCaret).map(({ id }) => [id, FIGURES]),
)

function withAuthors(results) {
  const taken = (undoneDistance) => ({ undoneDistance, characters: 21_000 })
  return new Map(results)
    .set('author-0/backstitch', taken(3))
    .set('author-1/backstitch', taken(28))
    .set('author-0/yjs', taken(26))
    .set('author-1/yjs', taken(0))
}

it("takes the README's figures at the default limit, unless the row says otherwise", () => {
  const text = readmeFiguresOf(
    withAuthors(everything)
      .set('list/backstitch/100', { edit: 45, undo: 9, memory: 0.5 })
      .set('list/zundo/100', null)
      .set('text-code/travels/none', { memory: 167 }),
  )
  expect(text).toContain('10,000 rows | 12.0 µs | 45.0 µs | 12.0 µs | did not finish | 12.0 µs |')
  expect(text).toContain('Undo an edit of the array | 3.40 ms | 9.00 µs | 3.40 ms |')
  expect(text).toContain('with no limit | – | 6.00 MB | 6.00 MB | 6.00 MB | 167 MB |')
  expect(text).toMatch(/21,000 characters.*Backstitch gets at most 28 .*Yjs.* at most 26\./s)
})

it("sets the sizes beside the peers'", () => {
  const sizes = { enhancer: 7, base: 2, hooks: 8, 'redux-undo': 1, zundo: 0.54, travels: 9 }
  const text = readmeFiguresOf(new Map([['size', sizes]]))
  expect(text).toMatch(/\| 7.0 kB, or from 2.0 kB for .* \| 1.0 kB \| 0.5 kB \| 9.0 kB \|/)
  expect(text).toContain('hooks add 8.0 kB')
})

it('gives the figure with a caret beside the one without', () => {
  const told = { undoneDistance: 7, characters: 21_000 }
  const results = withAuthors(everything)
    .set('author-0/backstitch-caret', told)
    .set('author-1/backstitch-caret', told)
  expect(readmeFiguresOf(results)).toContain('28 characters wrong, or 7 if each edit gives its')
})

it('leaves out the sentences whose figures are missing', () => {
  expect(readmeFiguresOf(new Map())).not.toMatch(/Yjs|kB|NaN|undefined/)
})

it("writes into the project's own pages, and leaves them formatted", async () => {
  const project = mkdtempSync(join(tmpdir(), 'backstitch-docs-'))
  onTestFinished(() => rmSync(project, { recursive: true }))
  const files = ['docs/benchmark.md', 'README.md', 'docs/set-ups.md', 'docs/images/benchmark.svg']
  for (const file of files) {
    cpSync(new URL(`../../../${file}`, import.meta.url), join(project, file))
  }

  const results = new Map([['list/backstitch/100', { edit: 98.7, undo: 9, memory: 0.5 }]])
  results.set('list/bare', { edit: 10 })
  expect(await writeDocs(results, ['1 round.'], project)).toEqual(files)
  const [page, readme, , chart] = files.map((file) => readFileSync(join(project, file), 'utf8'))
  for (const text of [page, readme, chart]) expect(text).toContain('98.7')
  expect(page).toContain('1 round.')
  expect(page).not.toMatch(/missed|Targets/)
  const options = { parser: 'markdown', embeddedLanguageFormatting: 'off' }
  for (const text of [page, readme]) expect(await check(text, options)).toBe(true)
})

it('lists the size of each set-up', () => {
  const sizes = { base: 6.54, 'base + diffs': 12.4, enhancer: 40, hooks: 2 }
  expect(setUpSizesOf(new Map([['size', sizes]]))).toContain(
    '| `baseUndoHistory` | 6.5 |\n| `baseUndoHistory` with `diffs()` | 12.4 |\n| `undoHistory` | 40.0 |',
  )
})
