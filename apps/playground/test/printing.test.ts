import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { findMarginProblem, fromUnit, layOutPage } from '../src/printing/pageLayout'
import { parsePageRange } from '../src/printing/pageRange'
import { defaultPageSetup, parsePageSetup } from '../src/printing/pageSetup'
import { placePicture } from '../src/printing/placePicture'
import { expandTabs, shorten, wrapText } from '../src/printing/wrapText'

const withMargins = (margins, more = {}) => ({
  ...defaultPageSetup,
  ...more,
  margins: { ...defaultPageSetup.margins, ...margins },
})

describe('a page range', () => {
  it.each([
    ['1-3, 5', [1, 2, 3, 5]],
    [' 5;1 – 2 ', [1, 2, 5]],
    ['2 4,', [2, 4]],
    ['1-3, 2-4', [1, 2, 3, 4]],
    ['8-', [8, 9]],
    ['-2', [1, 2]],
    ['１－２，５', [1, 2, 5]],
  ])('reads "%s"', (text, numbers) => {
    expect(parsePageRange(text, 9)).toEqual({ pages: numbers.map((number) => number - 1) })
  })

  it.each([
    [' ', 'Enter the pages'],
    ['two', '“two” is neither'],
    ['1.5', '“1.5” is neither'],
    ['1-2-3', '“1-2-3” is neither'],
    ['-', '“-” is neither'],
    ['0', 'no page 0'],
    ['3-99999999999', 'no page 99999999999: the document has 9 pages'],
    ['5-3', 'Write 3-5'],
  ])('refuses "%s"', (text, cause) => {
    expect(parsePageRange(text, 9)).toEqual({ problem: expect.stringContaining(cause) })
  })

  it('refuses more pages than a browser can hold', () => {
    expect(parsePageRange('1-2000', 1e9).pages).toHaveLength(2000)
    expect(parsePageRange('1-', 1e9).problem).toContain('At most 2000 pages')
  })
})

describe('margins', () => {
  it('leave a body that is clear of header and footer', () => {
    const layout = layOutPage(withMargins({ left: 30 }, { orientation: 'landscape' }))
    expect(layout.paper).toMatchObject({ width: 297, height: 210 })
    expect(layout.body).toEqual({ x: 30, y: 30, width: 247, height: 150 })
  })

  it.each(['mm', 'in'])('are accepted up to the limit that the refusal names, in %s', (unit) => {
    const setup = (top) => withMargins({ top, bottom: 0 }, { paper: 'Letter', unit })
    const { sides, message } = findMarginProblem(setup(500))
    const limit = Number(/add up to ([\d.]+)/.exec(message)[1])
    expect(sides).toEqual(['top', 'bottom'])
    expect(findMarginProblem(setup(fromUnit(limit, unit)))).toBeNull()
    expect(findMarginProblem(setup(fromUnit(limit + 0.01, unit)))).not.toBeNull()
  })
})

describe('the page setup in a file', () => {
  it('is the default when the file has none', () => {
    expect(parsePageSetup(undefined)).toEqual(defaultPageSetup)
  })

  it('keeps its settings and nothing else', () => {
    const setup = withMargins({ top: 12.7 }, { paper: 'Legal', unit: 'in', scaling: 'actual' })
    expect(parsePageSetup({ ...setup, printer: 'Office' })).toEqual(setup)
  })

  it.each([
    [null, 'must be an object'],
    [withMargins({}, { paper: 'toString' }), '"paper" must be one of A4, Letter'],
    [withMargins({}, { footer: { title: 'yes' } }), '"footer.title"'],
    [withMargins({ left: '20' }), 'left margin must be a number'],
    [withMargins({ top: -1 }), 'top margin must be a number, 0 or more'],
  ])('is refused with its cause (%#)', (stored, cause) => {
    expect(() => parsePageSetup(stored)).toThrow(cause)
  })
})

describe('a picture at actual size', () => {
  const layout = layOutPage({ ...defaultPageSetup, scaling: 'actual' })

  it('is tiled row by row, with no gap or overlap', () => {
    const placed = placePicture({ x: -50, y: 10, width: 400, height: 500 }, 0.5, layout)
    const tile = (x, y) => ({ x, y, width: 340, height: 474 })
    expect(Array.from({ length: placed.pageCount }, (_, page) => placed.viewOf(page))).toEqual([
      tile(-50, 10),
      tile(290, 10),
      tile(-50, 484),
      tile(290, 484),
    ])
  })

  it('takes one page when it fits exactly', () => {
    const picture = { x: 0, y: 0, width: (170 * 96) / 25.4, height: (237 * 96) / 25.4 }
    expect(placePicture(picture, 25.4 / 96, layout).pageCount).toBe(1)
  })
})

describe('wrapping', () => {
  const segmenter = new Intl.Segmenter()
  const characters = (text) => Array.from(segmenter.segment(text)).length

  it('breaks at spaces and hyphens, and between ideographs', () => {
    expect(wrapText('a well-kept secret', 8, characters)).toEqual(['a well-', 'kept ', 'secret'])
    expect(wrapText('今日は晴れ。', 5, characters)).toEqual(['今日は晴', 'れ。'])
  })

  it('never parts a letter from its accents, however long the word', () => {
    const letter = '𝐞\u0301\u{1D167}'
    for (const start of ['', 'a', 'ab', 'abc', 'abcd']) {
      const lines = wrapText(start + letter.repeat(200), 1, characters)
      expect(lines).toEqual([...start, ...Array(200).fill(letter)])
    }
  })

  it('always keeps every character and stays within the width', () => {
    const unit = fc.constantFrom(...'abc  -.(字', 'e\u0301', '👩‍👩‍👧', 'unbreakable')
    const paragraphs = fc.string({ unit, maxLength: 60, size: 'max' })
    const property = fc.property(paragraphs, fc.integer({ min: 1, max: 20 }), (text, width) => {
      const lines = wrapText(text, width, characters)
      expect(lines.join('')).toBe(text)
      for (const line of lines) expect(characters(line.trimEnd())).toBeLessThanOrEqual(width)
    })
    fc.assert(property, { seed: 7, numRuns: 100 })
  })

  it('takes a tab to the next stop', () => {
    expect(expandTabs('\tab\tcdef\tg')).toBe('    ab  cdef    g')
  })

  it('shortens only a title that is too long', () => {
    expect(shorten('Garden plan', 11, characters)).toBe('Garden plan')
    expect(shorten('Garden plan', 8, characters)).toBe('Garden…')
  })
})
