import { expect, inject } from 'vitest'
import { test as base, valueOf } from './fixtures.js'

const test = base.extend({
  page: async ({ tab }, use) => {
    await tab.goTo(`${inject('urls').controls}fields/`)
    await tab.waitFor('the page to start', () => 'app' in window)
    await use(tab)
    expect(await tab.run(() => window.app.complaints)).toEqual([])
  },
})

/** Runs in the page. */
function placeCaret(id, offset) {
  const field = document.getElementById(id)
  field.focus()
  field.setSelectionRange(offset, offset)
}

/** Runs in the page. Scrolls the page, and each field, to one of its ends. */
function lookAway(far) {
  document.getElementById('undo').focus()
  for (const each of document.querySelectorAll('html, input, textarea')) {
    each.scrollTo(each.dir === 'rtl' ? -far : far, far)
  }
}

/** Runs in the page. */
function readFocus() {
  const { id, selectionStart, selectionEnd, scrollTop, scrollLeft } = document.activeElement
  const { top, bottom } = document.activeElement.getBoundingClientRect()
  const scrolls = [scrollTop, scrollLeft, scrollY].map(Math.round)
  return {
    id,
    caret: [selectionStart, selectionEnd],
    scrolls,
    isInView: top < innerHeight && bottom > 0,
  }
}

const CASES = [
  ['short', 0],
  ['wide', 500],
  ['rightToLeft', 500],
  ['lines', 400],
  ['wrapped', 2000],
  ['tall', 400],
].flatMap((each) => [0, 100_000].map((far) => [...each, far]))

test.for(CASES)(
  'Ctrl+Z brings focus, caret and scroll to %s at %i, from %i px',
  async ([id, offset, far], { page }) => {
    await page.run(placeCaret, id, offset)
    await page.type('xy')
    await page.run(lookAway, far)
    await page.press('Control+z')
    const undone = await page.run(readFocus)
    expect(undone).toMatchObject({ id, caret: [offset, offset], isInView: true })
    expect(await valueOf(page, `#${id}`)).toBe(await page.run((id) => window.app.TEXTS[id], id))

    // The browser is the judge of what is in view: typing scrolls to a caret that is not.
    await page.type('i')
    await page.run(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))))
    expect(await page.run(readFocus)).toEqual({ ...undone, caret: [offset + 1, offset + 1] })
  },
)

test('an undo in view neither scrolls the page nor blurs the field', async ({ page }) => {
  await page.run(placeCaret, 'tall', 400)
  await page.type('xy')
  await page.run(() =>
    scrollBy(0, document.getElementById('tall').getBoundingClientRect().top + 2900),
  )
  const { scrolls } = await page.run(readFocus)
  await page.press('Control+z')
  await page.press('Control+y')
  expect(await page.run(readFocus)).toMatchObject({ caret: [402, 402], scrolls })
  expect(await page.run(() => window.app.blurs)).toBe(0)
})

test('a click on Undo gives the field the focus, and a key press leaves it on the button', async ({
  page,
}) => {
  for (const id of ['short', 'lines', 'wrapped']) {
    await page.run(placeCaret, id, 0)
    await page.type('x')
  }
  await page.click('#undo')
  expect(await page.run(readFocus)).toMatchObject({ id: 'wrapped' })
  await page.run(lookAway, 100_000)
  await page.press(' ')
  await page.press(' ')
  expect(await page.run(readFocus)).toMatchObject({ id: 'undo' })
  expect(await valueOf(page, '#short')).toBe('')
  await page.pointIn('#short')
})
