import { until } from './until.js'

/** For the left, middle and right button: its bit in `event.buttons`. X numbers them from 1. */
const BUTTON_BITS = [1, 4, 2]

/** Runs in the page. Gives the mouse as of its latest event there. */
function mouseInPage() {
  const remember = ({ clientX: x, clientY: y, buttons }) => (window.seenMouse = { x, y, buttons })
  if (!window.seenMouse) {
    window.seenMouse = {}
    for (const type of ['pointermove', 'pointerdown', 'pointerup']) {
      addEventListener(type, remember, true)
    }
  }
  return { ...window.seenMouse, toolbarHeight: outerHeight - innerHeight }
}

/** X's own mouse, over a window at the screen's corner. Each step waits until the page has seen it. */
export function systemMouse(display, evaluate) {
  const look = () => evaluate(`(${mouseInPage})()`)
  let place = {}

  async function setButton(button, isDown) {
    await look()
    await display.xdotool(isDown ? 'mousedown' : 'mouseup', button + 1)
    await until('the page to see a mouse button', async () => {
      const { buttons } = await look()
      return buttons !== undefined && Boolean(buttons & BUTTON_BITS[button]) === isDown
    })
  }

  return {
    async mouseMove(x, y) {
      if (x === place.x && y === place.y) return
      place = { x, y }
      const { toolbarHeight } = await look()
      await display.xdotool('mousemove', x, y + toolbarHeight)
      await until('the page to see the mouse move', async () => {
        const seen = await look()
        return seen.x === x && seen.y === y
      })
    },
    mouseDown: (button) => setButton(button, true),
    mouseUp: (button) => setButton(button, false),
  }
}
