import { spawn } from 'node:child_process'
import getPort from 'get-port'
import { WINDOW } from './display.js'
import { systemMouse } from './systemMouse.js'
import { until } from './until.js'

/** WebDriver's characters for the keys that have names. */
const NAMED_KEYS = {
  Tab: '\uE004',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  ArrowLeft: '\uE012',
}

/** WebKitGTK over WebDriver, as the few operations that `Tab` is built on. */
export async function launchWebKit(driverPath, display) {
  const port = await getPort({ host: '127.0.0.1' })
  const driver = spawn(driverPath, [`--port=${port}`], { env: display.env, stdio: 'ignore' })
  const root = `http://127.0.0.1:${port}`
  await until('WebKitWebDriver to listen', () => fetch(`${root}/status`).catch(() => false))

  // With no binary named, the driver starts the MiniBrowser that it was built with.
  const { sessionId, capabilities } = await send('POST', `${root}/session`, {
    capabilities: { alwaysMatch: { unhandledPromptBehavior: 'accept' } },
  })
  const session = `${root}/session/${sessionId}`
  const post = (path, body) => send('POST', `${session}/${path}`, body)
  const evaluate = (expression) =>
    post('execute/sync', { script: `return ${expression}`, args: [] })
  function sendKey(type, key) {
    const actions = [{ type, value: NAMED_KEYS[key] ?? key }]
    return post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] })
  }
  await post('window/rect', { x: 0, y: 0, ...WINDOW })
  return {
    version: capabilities.browserVersion,
    goTo: (url) => post('url', { url }),
    evaluate,
    keyDown: (key) => sendKey('keyDown', key),
    keyUp: (key) => sendKey('keyUp', key),
    // Only in WebKit does a script's command send `beforeinput`, as the menu's does.
    menuCommand: (name) => evaluate(`document.execCommand('${name}')`),
    // The driver's own mouse never lets go of the right or the middle button.
    ...systemMouse(display, evaluate),
    close: () => send('DELETE', session).finally(() => driver.kill()),
  }
}

async function send(method, url, body) {
  const response = await fetch(url, { method, body: JSON.stringify(body) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`)
  return value
}
