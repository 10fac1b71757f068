// The ways in which users load code, for a suite of tests to choose from.
import { afterAll, beforeAll, inject } from 'vitest'
import { writeApp } from './app.js'
import { startChromium } from './inChromium.js'
import { startNode } from './inNode.js'
import { problemsOf } from './problems.js'
import { viteBuild, viteDev } from './vite.js'

const STARTERS = {
  'vite dev': (app) => startChromium(app, viteDev),
  'vite build': (app) => startChromium(app, viteBuild),
  Node: startNode,
}
export const WAYS = inject('ways')

/** Makes an app of the blocks for the suite around it. `problemsIn(title)` runs one of them. */
export function setUpRunner(way, blocks) {
  let app, runner
  beforeAll(async () => {
    app = writeApp(blocks)
    runner = await STARTERS[way](app)
  })
  afterAll(() => runner?.close())

  async function problemsIn(title, options) {
    const block = app.blocks.find((each) => each.title === title)
    return problemsOf(block, way, await runner.run(block, options))
  }
  return { problemsIn, page: () => runner.page }
}
