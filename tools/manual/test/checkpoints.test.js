// @vitest-environment jsdom
// Uses the components of the page on checkpoints and branches, on that page's store.
import { selectEntries, undo } from '@backstitch/core'
import { expect, it } from 'vitest'
import { openPage } from './openPage.js'
import { click, showWith } from './showWith.js'

async function show(name) {
  const page = await openPage('docs/checkpoints-and-branches.md', 'store.ts', name)
  const store = page.makeStore()
  const dispatch = showWith(store, page[name])
  return {
    dispatch,
    apply: (...steps) => dispatch(...steps.map((step) => page.applied(step))),
    photo: () => store.getState().photo,
    labels: () => selectEntries(store.getState()).map(({ label }) => label),
  }
}

it.each([
  ['OK', ['Sepia', 'Left', 'Top'], ['Sepia', 'Crop']],
  ['Cancel', ['Sepia'], ['Sepia']],
])('CropMode ends by %s', async (name, steps, entries) => {
  const { apply, photo, labels } = await show('CropMode')
  apply('Sepia')
  click('Crop')
  apply('Left', 'Top')
  click(name)
  expect([photo(), labels()]).toEqual([steps, entries])
})

it('CropMode keeps undo inside, and cancels all that was done there', async () => {
  const { dispatch, apply, photo } = await show('CropMode')
  apply('Sepia')
  click('Crop')
  dispatch(undo())
  apply('Left')
  expect(photo()).toEqual(['Sepia', 'Left'])
  click('Cancel')
  click('Crop')
  expect(photo()).toEqual(['Sepia'])
})

it('OtherVersions goes to a branch, and offers the way back', async () => {
  const { dispatch, apply, photo } = await show('OtherVersions')
  apply('Sepia')
  dispatch(undo())
  apply('Blur')
  click('Back to Sepia')
  expect(photo()).toEqual(['Sepia'])
  click('Back to Blur')
  expect(photo()).toEqual(['Blur'])
})
