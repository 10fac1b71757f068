import fc from 'fast-check'
import { afterEach, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { BUILT_IN } from '../../../src/preset'
import { runs } from '../../support/arbitraries'
import { play, sessionsOf } from './play'

afterEach(() => void vi.restoreAllMocks())

it('the base with every plugin, in any order, does all that the preset does', async () => {
  const clock = vi.spyOn(Date, 'now')
  const ranks = fc.array(fc.nat(), { minLength: 30, maxLength: 30 })
  await fc.assert(
    fc.asyncProperty(sessionsOf(), ranks, async (session, rank) => {
      const enhance = (options) => {
        const all = [...BUILT_IN.needs.map((create) => create()), ...options.plugins]
        const plugins = all.toSorted((a, b) => rank[all.indexOf(a)] - rank[all.indexOf(b)])
        return history.baseUndoHistory({ ...options, plugins })
      }
      expect(await play(history, session, { clock, enhance })).toEqual(
        await play(history, session, { clock }),
      )
    }),
    runs(150),
  )
})
