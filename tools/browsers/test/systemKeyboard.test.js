// Keys that pass through X's layouts and GTK's input method. Chromium's are in packages/react/e2e.
import { expect } from 'vitest'
import { browserName, test, valueOf } from './fixtures.js'

/** X key codes, named for what a US keyboard has in that place. */
const KEY = { Control: 37, Shift: 50, Equal: 21, E: 26, W: 25, Y: 29, Z: 52, Slash: 61 }

/** The place of the undo key. Firefox takes it from the Latin layout, and WebKit does not. */
const LAYOUTS = [
  ['QWERTZ', 'de', { Firefox: KEY.Y, WebKit: KEY.Y }],
  ['Dvorak', 'us(dvorak)', { Firefox: KEY.Slash, WebKit: KEY.Slash }],
  ['Russian alone', 'ru', { Firefox: KEY.Z, WebKit: KEY.Z }],
  ['Arabic alone', 'ara', { Firefox: KEY.Z, WebKit: KEY.Z }],
  ['Thai alone', 'th', { Firefox: KEY.Z, WebKit: KEY.Z }],
  ['Serbian beside QWERTZ', 'rs,de', { Firefox: KEY.Y, WebKit: KEY.Z }],
  ['Greek beside QWERTZ', 'gr,de', { Firefox: KEY.Y, WebKit: KEY.Z }],
  // WebKit's test browser takes the Z place for AZERTY's Ctrl+W, and closes.
  ['Russian beside AZERTY', 'ru,fr', { Firefox: KEY.W }],
  ['Russian beside Dvorak', 'ru,us(dvorak)', { Firefox: KEY.Slash, WebKit: KEY.Z }],
]

// WebKit's driver finds the keys that it presses in the system's layout.
test.afterEach(({ tab }) => tab.setLayouts('us'))

for (const [name, layouts, undoKeys] of LAYOUTS) {
  if (!undoKeys[browserName]) continue
  test(`undoes and redoes with ${name}`, async ({ tab, controls }) => {
    for (const size of [1, 2]) await controls.edit({ size })
    await tab.click('#checkbox')
    await tab.setLayouts(layouts)
    await tab.pressOnSystemKeyboard(KEY.Control, undoKeys[browserName])
    await controls.expect({ size: 1 })
    await tab.pressOnSystemKeyboard(KEY.Control, KEY.Shift, undoKeys[browserName])
    await controls.expect({ size: 2 })
  })
}

test('a composed character is one entry', async ({ tab, controls }) => {
  await tab.click('#stored')
  await tab.setLayouts('de')
  await tab.pressOnSystemKeyboard(KEY.Equal)
  await controls.expect({ text: '´' })
  await tab.pressOnSystemKeyboard(KEY.E)
  await controls.expect({ text: 'é', applied: [expect.any(String)] })
  await tab.pressOnSystemKeyboard(KEY.Control, KEY.Y)
  await controls.expect({ text: '', applied: [] })
  expect(await valueOf(tab, '#stored')).toBe('')
})
