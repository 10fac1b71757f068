import fc from 'fast-check'
import { afterEach, expect, it, vi } from 'vitest'
import * as history from '../../src'
import { runs } from '../support/arbitraries'
import { play, sessionsOf } from './play'

const BUILT_IN =
  'diffs collaboration restorePaths transactions scopes reverts lateWork effects persistence integrations'.split(
    ' ',
  )

afterEach(() => void vi.restoreAllMocks())

it('the base with every plugin, in any order, does all that the preset does', async () => {
  const clock = vi.spyOn(Date, 'now')
  const order = fc.shuffledSubarray([...Array(BUILT_IN.length + 2).keys()], {
    minLength: BUILT_IN.length + 2,
  })
  await fc.assert(
    fc.asyncProperty(sessionsOf(), order, async (session, indexes) => {
      const enhance = (options) => {
        const all = [...BUILT_IN.map((name) => history[name]()), ...options.plugins]
        return history.baseUndoHistory({ ...options, plugins: indexes.map((index) => all[index]) })
      }
      expect(await play(history, session, { clock, enhance })).toEqual(
        await play(history, session, { clock }),
      )
    }),
    runs(150),
  )
})
