import { test as base, expect, inject } from 'vitest'
import { withBrowser } from '../driver/browsers.js'

export const browserName = inject('browserName')

const expectNoComplaints = async (tab) =>
  expect(await tab.run(() => window.app.complaints)).toEqual([])

const withFixtures = base.extend({
  // Vitest reads a fixture's needs from this pattern, so it has to be there.
  // eslint-disable-next-line no-empty-pattern
  tab: [({}, use) => withBrowser(browserName, use), { scope: 'worker' }],

  /** The page of controls, freshly loaded. Any warning or error there fails the test. */
  controls: async ({ tab }, use) => {
    async function load(query = {}) {
      await tab.goTo(`${inject('urls').controls}?${new URLSearchParams(query)}`)
      await tab.waitFor('the page to start', () => 'app' in window)
    }
    const read = () => tab.run(() => window.app.read())
    await load()
    await use({
      load: (query) => expectNoComplaints(tab).then(() => load(query)),
      edit: (change) => tab.run((change) => window.app.edit(change), change),
      expect: (expected) => expect.poll(read).toMatchObject(expected),
    })
    await expectNoComplaints(tab)
  },

  /** The page of rich-text editors, which is empty until `show`. Its clock moves only by `pause`. */
  editors: async ({ tab }, use) => {
    await tab.goTo(inject('urls').editors)
    await tab.waitFor('the page to start', () => 'app' in window)
    const call = (...all) => tab.run((name, ...args) => window.app[name](...args), ...all)
    await use({
      async show(view, props = {}) {
        await call('show', view, props)
        await tab.pointIn('[contenteditable]')
      },
      pause: () => call('pause'),
      dispatch: (...action) => call('dispatch', ...action),
      expect: (expected, message) =>
        expect.poll(() => call('read'), { message }).toMatchObject(expected),
    })
    await expectNoComplaints(tab)
  },
})

export const test = withFixtures.skipIf(!inject('isInstalled'))

/** For what does not depend on the browser, and would only cost time in the others. */
export const inOneBrowser = (test) => (browserName === 'Chromium' ? test : () => {})

export const valueOf = (tab, selector) =>
  tab.run((selector) => document.querySelector(selector).value, selector)
