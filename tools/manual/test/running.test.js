// Runs every block of every page as users would. Vitest's own imports forgive what theirs do not.
import { describe, expect, it } from 'vitest'
import { blocksOf } from './examples.js'
import { pagesWithExamples } from './pages.js'
import { setUpRunner, WAYS } from './run/runners.js'

// Blocks that are tests need Vitest, and manual.test.js runs them.
const blocks = pagesWithExamples.flatMap(blocksOf).filter(({ name }) => !/\.test\./.test(name))

describe.each(WAYS)('under %s', (way) => {
  const { problemsIn } = setUpRunner(way, blocks)
  // In Chromium the blocks take turns on one page.
  const options = { concurrent: way === 'Node' }

  it.each(blocks.map(({ title }) => title))('%s runs', options, async (title) => {
    expect(await problemsIn(title)).toEqual([])
  })
})
