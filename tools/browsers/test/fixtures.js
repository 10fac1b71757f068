import { test as base, expect, inject } from 'vitest'
import { withBrowser } from '../driver/browsers.js'

export const browserName = inject('browserName')

const withFixtures = base.extend({
  // Vitest reads a fixture's needs from this pattern, so it has to be there.
  // eslint-disable-next-line no-empty-pattern
  tab: [({}, use) => withBrowser(browserName, use), { scope: 'worker' }],

  /** The page of controls, freshly loaded. Any warning or error there fails the test. */
  controls: async ({ tab }, use) => {
    const expectNoComplaints = async () =>
      expect(await tab.run(() => window.app.complaints)).toEqual([])
    async function load(query = {}) {
      await tab.goTo(`${inject('urls').controls}?${new URLSearchParams(query)}`)
      await tab.waitFor('the page to start', () => 'app' in window)
    }
    const read = () => tab.run(() => window.app.read())
    await load()
    await use({
      load: (query) => expectNoComplaints().then(() => load(query)),
      edit: (change) => tab.run((change) => window.app.edit(change), change),
      expect: (expected) => expect.poll(read).toMatchObject(expected),
    })
    await expectNoComplaints()
  },
})

export const test = withFixtures.skipIf(!inject('isInstalled'))

export const valueOf = (tab, selector) =>
  tab.run((selector) => document.querySelector(selector).value, selector)
