// Uses the recipes that Vitest cannot judge: they need a real pointer, or a library's real exports.
// Each file in uses/ runs as if it were one more block of the recipe's page.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { blocksOf } from './examples.js'
import { pageAt } from './pages.js'
import { setUpRunner, WAYS } from './run/runners.js'

function pageWith(path, names) {
  const blocks = blocksOf(pageAt(path))
  const read = (name) => readFileSync(join(import.meta.dirname, 'uses', name), 'utf8')
  const { directory } = blocks[0]
  return [...blocks, ...names.map((name) => ({ title: name, directory, name, text: read(name) }))]
}

const blocks = [
  ...pageWith('docs/recipes.md', ['drag.tsx', 'persistEdits.ts', 'persistReturn.ts']),
  ...pageWith('docs/patches.md', ['room.ts']),
]

describe.each(WAYS)('under %s', (way) => {
  const { problemsIn, page } = setUpRunner(way, blocks)

  it('two people share a board through patches', async () => {
    expect(await problemsIn('room.ts')).toEqual([])
  })

  if (way === 'Node') {
    it('a store with redux-persist takes edits, with nowhere to keep them', async () => {
      expect(await problemsIn('persistEdits.ts')).toEqual([])
    })
    return
  }

  it('redux-persist keeps an undo for the next visit', async () => {
    expect(await problemsIn('persistEdits.ts')).toEqual([])
    expect(await problemsIn('persistReturn.ts', { keepStorage: true })).toEqual([])
  })

  describe('the drag handle', () => {
    const seen = () => page().evaluate('seen()')

    async function dragBy(distance) {
      expect(await problemsIn('drag.tsx')).toEqual([])
      const { mouse } = page()
      await mouse.move(20, 15)
      await mouse.move(25, 15)
      expect(await seen(), 'after a hover').toEqual([0])
      await mouse.down()
      await mouse.move(25 + distance, 200, { steps: 3 })
    }

    it('makes one entry of a drag, even far from the handle', async () => {
      await dragBy(90)
      await page().mouse.up()
      expect(await seen()).toEqual([90, 'Move'])
    })

    it('goes back on Escape', async () => {
      await dragBy(90)
      expect((await seen())[0]).toBe(90)
      await page().keyboard.press('Escape')
      await page().mouse.up()
      expect(await seen()).toEqual([0])
    })

    it('moves by the arrow keys', async () => {
      expect(await problemsIn('drag.tsx')).toEqual([])
      const keys = ['Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft']
      for (const key of keys) await page().keyboard.press(key)
      expect((await seen())[0]).toBe(2)
    })
  })
})
