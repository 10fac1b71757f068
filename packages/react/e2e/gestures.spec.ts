// Input that only Chromium's own protocol can make. The mouse is in tools/browsers.
import { expect } from '@playwright/test'
import { test as base } from './fixtures'

const test = base.extend({
  cdp: async ({ page, run }, use) => {
    await run(({ showGestures }) => showGestures())
    await use(await page.context().newCDPSession(page))
  },
  expectLabels: ({ run }, use) => {
    const labels = () =>
      run(({ store, selectEntries }) => selectEntries(store.getState()).map(({ label }) => label))
    return use((...expected) => expect.poll(labels).toEqual(expected))
  },
})

async function compose(cdp, ...stages) {
  for (const text of stages) {
    const end = text.length
    await cdp.send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end })
  }
}

async function touchSlider(page, cdp, ...steps) {
  const { x, y, height } = await page.getByLabel('slider').boundingBox()
  for (const [type, across] of steps) {
    const touchPoints = across === undefined ? [] : [{ x: x + across, y: y + height / 2 }]
    await cdp.send('Input.dispatchTouchEvent', { type, touchPoints })
  }
}

const TOUCH_DRAG = [
  ['touchStart', 8],
  ['touchMove', 100],
  ['touchMove', 200],
]

test('a composition is one entry, however long a candidate takes', async ({
  page,
  cdp,
  expectLabels,
}) => {
  await page.clock.install()
  const field = page.getByLabel('text')
  await field.focus()
  await compose(cdp, 'n', 'に', 'にh', 'にほ')
  await page.clock.fastForward('10:00')
  await compose(cdp, '二本', '日本')
  await cdp.send('Input.insertText', { text: '日本' })
  await page.keyboard.type('!')
  await expectLabels('Use text', 'Set text')
  for (const text of ['日本', '']) {
    await page.keyboard.press('Control+z')
    await expect(field).toHaveValue(text)
  }
})

test('a composition that is given up leaves no entry', async ({ page, cdp, expectLabels }) => {
  await page.getByLabel('text').pressSequentially('a')
  await compose(cdp, 'n', 'に', '')
  await page.keyboard.type('b')
  await expectLabels('Set text', 'Set text')
})

test('leaving the field keeps a composition, and ends it', async ({ page, cdp, expectLabels }) => {
  await page.getByLabel('text').focus()
  await compose(cdp, 'n', 'に')
  await page.getByLabel('slider').press('End')
  await expectLabels('Use text', 'Use slider')
  await expect(page.getByLabel('text')).toHaveValue('に')
})

test('a finger drags a slider as one entry', async ({ page, cdp, expectLabels }) => {
  await touchSlider(page, cdp, ...TOUCH_DRAG, ['touchEnd'])
  await page.getByLabel('text').pressSequentially('a')
  await expectLabels('Use slider', 'Set text')
  await expect(page.getByLabel('slider')).toHaveValue('5')
})

test('a touch that the system takes away is rolled back', async ({ page, cdp, expectLabels }) => {
  await touchSlider(page, cdp, ...TOUCH_DRAG)
  await expect(page.getByLabel('slider')).toHaveValue('5')
  await touchSlider(page, cdp, ['touchCancel'])
  await expect(page.getByLabel('slider')).toHaveValue('0')
  await expectLabels()
})

test('a held arrow key is one entry, which Escape cancels', async ({ page, cdp, expectLabels }) => {
  const slider = page.getByLabel('slider')
  await slider.focus()
  for (const autoRepeat of [false, true, true]) {
    const key = { key: 'ArrowRight', windowsVirtualKeyCode: 39, autoRepeat }
    await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key })
  }
  await expect(slider).toHaveValue('3')
  await expectLabels('Use slider')
  await page.keyboard.press('Escape')
  await expect(slider).toHaveValue('0')
  await expectLabels()
})
