import { expect } from '@playwright/test'
import { test } from './fixtures'

const [ALT, CTRL, SHIFT] = [1, 2, 8]
const START = 20

/** Opens the fields at position START, with as many entries to redo as to undo. */
async function open(page, run, platform = 'Linux x86_64') {
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('Emulation.setUserAgentOverride', { userAgent: 'Chromium', platform })
  await run(({ dispatch, set, jump, showFields }, start) => {
    for (let n = 1; n <= 2 * start; n++) dispatch(set('x', n))
    dispatch(jump(start))
    showFields()
  }, START)
  await expect(page.locator('kbd')).toBeVisible()
  return cdp
}

/** How far an act moves the history: -1 for one undo, 1 for one redo. */
async function moveOf(position, act) {
  const before = await position()
  await act()
  return (await position()) - before
}

async function expectMoves(page, position, moves) {
  for (const [keys, move] of Object.entries(moves)) {
    expect.soft(await moveOf(position, () => page.keyboard.press(keys)), keys).toBe(move)
  }
}

const field = (page, name) => page.getByLabel(name, { exact: true })
const contentOf = (field) => field.evaluate((node) => node.value ?? node.textContent)

test('Ctrl+Z undoes once, and Ctrl+Shift+Z and Ctrl+Y redo', async ({ page, run, position }) => {
  await open(page, run)
  await expect(page.locator('kbd')).toHaveText('Ctrl+Z')
  await expectMoves(page, position, {
    'Control+z': -1,
    'Control+Shift+Z': 1,
    'Control+y': 1,
    'Control+Shift+Y': 0,
    'Meta+z': 0,
    z: 0,
  })
})

test('Apple devices use ⌘Z and ⇧⌘Z alone', async ({ page, run, position }) => {
  await open(page, run, 'MacIntel')
  await expect(page.locator('kbd')).toHaveText('⌘Z')
  await expectMoves(page, position, {
    'Meta+z': -1,
    'Meta+Shift+z': 1,
    'Meta+y': 0,
    'Meta+Alt+z': 0,
    'Control+z': 0,
    'Control+y': 0,
  })
})

test('follows the letter on Latin layouts, else the place', async ({ page, run, position }) => {
  const cdp = await open(page, run)
  const presses = [
    ['QWERTZ Z', 'z', 'KeyY', 90, CTRL, -1],
    ['QWERTZ Y', 'y', 'KeyZ', 89, CTRL, 1],
    ['AZERTY Z', 'z', 'KeyW', 90, CTRL, -1],
    ['AZERTY W', 'w', 'KeyZ', 87, CTRL, 0],
    ['Dvorak Z', 'z', 'Slash', 90, CTRL, -1],
    ['Dvorak semicolon', ';', 'KeyZ', 186, CTRL, 0],
    ['Dvorak colon', ':', 'KeyZ', 186, CTRL | SHIFT, 0],
    ['BÉPO À', 'à', 'KeyZ', 90, CTRL, 0],
    ['a dead key', 'Dead', 'KeyZ', 90, CTRL, 0],
    ['Russian undo', 'я', 'KeyZ', 90, CTRL, -1],
    ['Russian redo', 'Я', 'KeyZ', 90, CTRL | SHIFT, 1],
    ['Russian Ctrl+Y', 'н', 'KeyY', 89, CTRL, 1],
    ['Russian З', 'з', 'KeyP', 80, CTRL, 0],
    ['Greek undo', 'ζ', 'KeyZ', 90, CTRL, -1],
    ['Arabic undo', 'ئ', 'KeyZ', 90, CTRL, -1],
    ['Arabic redo', '~', 'KeyZ', 90, CTRL | SHIFT, 1],
    ['Caps Lock undo', 'Z', 'KeyZ', 90, CTRL, -1],
    ['Caps Lock redo', 'z', 'KeyZ', 90, CTRL | SHIFT, 1],
    ['Polish AltGr+Z', 'ż', 'KeyZ', 90, CTRL | ALT, 0],
    ['AltGr+Z with no character', 'z', 'KeyZ', 90, CTRL | ALT, 0],
  ]
  for (const [name, key, code, windowsVirtualKeyCode, modifiers, move] of presses) {
    const event = { type: 'rawKeyDown', key, code, windowsVirtualKeyCode, modifiers }
    const press = () => cdp.send('Input.dispatchKeyEvent', event)
    expect.soft(await moveOf(position, press), name).toBe(move)
  }
})

test('holding the keys repeats', async ({ page, run, position }) => {
  await open(page, run)
  for (const key of ['Control', 'z', 'z', 'z']) await page.keyboard.down(key)
  expect(await position()).toBe(START - 3)
})

test("text fields keep the browser's undo", async ({ page, run, position }) => {
  await open(page, run)
  const names = ['text input', 'number input', 'textarea', 'editable', 'shadow input', 'opted out']
  for (const name of names) {
    await field(page, name).pressSequentially('7')
    expect(await contentOf(field(page, name)), name).toBe('7')
    await page.keyboard.press('Control+z')
    expect([await contentOf(field(page, name)), await position()], name).toEqual(['', START])
  }
})

test('other controls, and fields marked for it, use the store', async ({ page, run, position }) => {
  await open(page, run)
  const controls = ['checkbox', 'slider', 'read-only input', 'select', 'button', 'shadow button']
  for (const name of [...controls, 'stored text', 'marked editable', 'marked shadow input']) {
    const press = () => field(page, name).press('Control+z')
    expect.soft(await moveOf(position, press), name).toBe(-1)
  }
})

test('stays out of an event that a handler has taken', async ({ page, run, position }) => {
  await open(page, run)
  await field(page, 'taker').press('Control+z')
  expect(await position()).toBe(START)
})

test('stays out of IME composition', async ({ page, run, position }) => {
  const cdp = await open(page, run)
  await field(page, 'marked editable').focus()
  await cdp.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 })
  await page.keyboard.press('Control+z')
  expect(await position()).toBe(START)
})

test("the browser's Undo and Redo commands reach the store", async ({ page, run, position }) => {
  const cdp = await open(page, run)
  const choose = (name) => cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', commands: [name] })
  const text = field(page, 'stored text')
  await text.pressSequentially('hello')
  await choose('undo')
  await expect(text).toHaveValue('')
  expect(await position()).toBe(START)
  // Chromium offers Redo only after an undo of its own, which never happens here.
  await text.evaluate((node) => {
    const init = { inputType: 'historyRedo', bubbles: true, cancelable: true }
    node.dispatchEvent(new InputEvent('beforeinput', init))
  })
  await expect(text).toHaveValue('hello')
  await field(page, 'marked shadow input').pressSequentially('7')
  await choose('undo')
  await expect(text).toHaveValue('')
})

test("one undo too many in a plain field leaves the store's text", async ({ page, run }) => {
  await open(page, run)
  await field(page, 'stored text').pressSequentially('hello')
  await field(page, 'text input').pressSequentially('7')
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Control+z')
  await expect(field(page, 'text input')).toHaveValue('')
  await expect(field(page, 'stored text')).toHaveValue('hello')
})

test('a dialog that stops the keys shields the field behind it', async ({ page, run }) => {
  await open(page, run)
  await field(page, 'stored text').pressSequentially('hello')
  await page.locator('dialog').evaluate((dialog) => dialog.showModal())
  await page.keyboard.press('Control+z')
  await expect(field(page, 'stored text')).toHaveValue('hello')
})

test('the browser asks before a dirty page closes', async ({ page, run }) => {
  await open(page, run)
  await field(page, 'checkbox').click()
  const asked = page.waitForEvent('dialog')
  await page.close({ runBeforeUnload: true })
  const dialog = await asked
  expect(dialog.type()).toBe('beforeunload')
  // Chromium can crash if its context is closed right after this dialog was dismissed.
  await Promise.all([page.waitForEvent('close'), dialog.accept()])
})
