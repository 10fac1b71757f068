import { test as base, expect } from '@playwright/test'
import { bundle, PAGE } from './harness/bundle.js'

export const test = base.extend({
  reactMajor: [19, { option: true, scope: 'worker' }],

  script: [
    async ({ reactMajor }, use) => {
      const entry = new URL('./harness/main.tsx', import.meta.url)
      await use(await bundle(entry, { reactMajor, mode: 'development' }))
    },
    { scope: 'worker' },
  ],

  /** Runs a function in the harness page. Any warning or error there fails the test. */
  run: async ({ page, script }, use) => {
    const complaints = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) complaints.push(message.text())
    })
    await page.setContent(PAGE)
    await page.addScriptTag({ content: script })
    await use((step, argument) =>
      page.evaluate(`(${step})(window.app, ${JSON.stringify(argument)})`),
    )
    expect(complaints).toEqual([])
  },

  position: ({ run }, use) =>
    use(() => run(({ store, selectStatus }) => selectStatus(store.getState()).position)),
})
