import { until } from './until.js'

export const [LEFT, MIDDLE, RIGHT] = [0, 1, 2]

/** X key codes. */
const [GERMAN_ACUTE_KEY, E_KEY] = [21, 26]

/** Runs in the page. Gives a point in the element, once nothing covers it there. */
function findPoint({ selector, text, across }) {
  const matches = [...document.querySelectorAll(selector)]
  const element = matches.find((each) => each.textContent.trim().startsWith(text))
  if (!element) return null
  const { left, top, width, height } = element.getBoundingClientRect()
  const point = { x: Math.round(left + width * across), y: Math.round(top + height / 2) }
  return element.contains(document.elementFromPoint(point.x, point.y)) ? point : null
}

/** One tab of any of the browsers, worked as a user would. */
export class Tab {
  #browser
  #display
  #heldButtons = new Set()

  constructor(browser, display) {
    this.#browser = browser
    this.#display = display
  }

  /** Also lets go of any button that a failed test left pressed. */
  async goTo(url) {
    for (const button of this.#heldButtons) await this.mouseUp(button)
    await this.#browser.goTo(url)
  }

  /** Calls a function in the page. Its arguments and its result go through JSON. */
  run(inPage, ...args) {
    return this.#browser.evaluate(`(${inPage})(...${JSON.stringify(args)})`)
  }

  waitFor(what, inPage, ...args) {
    return until(what, () => this.run(inPage, ...args))
  }

  /** `text` picks among the matches by how theirs begins. `across` is 0 at the left, 1 at the right. */
  pointIn(selector, { text = '', across = 0.5 } = {}) {
    return this.waitFor(`${selector} ${text}`, findPoint, { selector, text, across })
  }

  async moveTo(...points) {
    for (const { x, y } of points) await this.#browser.mouseMove(x, y)
  }

  mouseDown(button = LEFT) {
    this.#heldButtons.add(button)
    return this.#browser.mouseDown(button)
  }

  mouseUp(button = LEFT) {
    this.#heldButtons.delete(button)
    return this.#browser.mouseUp(button)
  }

  /** Presses at the first point and passes the others, without letting go. */
  async pull(from, ...points) {
    await this.moveTo(from)
    await this.mouseDown()
    await this.moveTo(...points)
  }

  async drag(from, ...points) {
    await this.pull(from, ...points)
    await this.mouseUp()
  }

  async click(selector, options) {
    await this.drag(await this.pointIn(selector, options))
  }

  keyDown(key) {
    return this.#browser.keyDown(key)
  }

  keyUp(key) {
    return this.#browser.keyUp(key)
  }

  /** Takes a key, or a chord such as `'Control+z'`. */
  async press(chord) {
    const keys = chord.split('+')
    for (const key of keys) await this.keyDown(key)
    for (const key of keys.reverse()) await this.keyUp(key)
  }

  async type(text) {
    for (const character of text) await this.press(character)
  }

  /** Runs the browser's own `'undo'` or `'redo'`, as its Edit menu does. */
  menuCommand(name) {
    return this.#browser.menuCommand(name)
  }

  /** Composes é from a dead key, and calls `meanwhile` while the accent stands alone. */
  async composeAccentedE(meanwhile) {
    if (!this.#display) {
      await this.#browser.compose('´')
      await meanwhile()
      return this.#browser.endComposition('é')
    }
    await this.setLayouts('de')
    try {
      await this.pressOnSystemKeyboard(GERMAN_ACUTE_KEY)
      await meanwhile()
      await this.pressOnSystemKeyboard(E_KEY)
      await this.waitFor('é', () => document.activeElement.textContent.includes('é'))
    } finally {
      await this.setLayouts('us')
    }
  }

  /**
   * Sets the system's XKB layouts, such as `'ru,de'` or `'us(dvorak)'`, of which the first is in use.
   * Chromium runs without a window, and has no system keyboard.
   */
  setLayouts(layouts) {
    return this.#display.setLayouts(layouts)
  }

  /** Presses X key codes together, so that the layout and the input method have their say. */
  pressOnSystemKeyboard(...keyCodes) {
    return this.#display.xdotool('key', keyCodes.join('+'))
  }
}
