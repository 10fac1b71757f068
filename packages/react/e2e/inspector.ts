import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'

export const button = (page, name) => page.getByRole('button', { name, exact: true })
export const row = (page, label) => page.getByRole('button', { name: new RegExp(`^${label}\\b`) })
export const current = (page) => page.locator('[aria-current="step"]')
export const item = (page, label) => page.getByRole('listitem').filter({ has: row(page, label) })
export const revertOf = (page, label) => button(item(page, label), 'Revert this entry')
export const values = (run) => run(({ store }) => store.getState().page.values)

/** Start, Set x (saved), Typing (current) and Set y (undone). */
export const showSample = (run, props) =>
  run(({ dispatch, set, typed, markSaved, undo, showInspector }, props) => {
    dispatch(set('x', 1), markSaved(), typed('a'), typed('a b'), typed('a bc'), set('y', 2), undo())
    showInspector(props)
  }, props)

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).include('main').analyze()
  expect(violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual([])
}
