import { expect } from '@playwright/test'
import { test } from './fixtures'
import { button, current, expectAccessible, row, values } from './inspector'

/**
 * Start ─ a ─ e ─ f (undone), with the checkpoint "draft" at a.
 * From a forks b ─ c, and from that b forks d. From Start forks z.
 */
const showTree = (run, props = {}) =>
  run((app, props) => {
    const { dispatch, undo, checkpoint, markSaved } = app
    const set = (key) => app.set(key, 1)
    app.store = app.createEditor({ plugins: [app.checkpoints(), app.branches()] })
    dispatch(set('z'), undo(), set('a'), checkpoint('draft'), markSaved())
    dispatch(set('b'), set('d'), undo(), set('c'), undo(), undo(), set('e'), set('f'), undo())
    const preview = (state) => Object.keys(state.page.values).join(' ') || 'nothing'
    app.showInspector({ ...props, preview })
  }, props)

const picture = (page) => page.locator('.bsi-picture')
const comparison = (page) => page.getByRole('region', { name: 'Comparison' })

test('lists each branch under its fork, and each checkpoint on its row', async ({ page, run }) => {
  await showTree(run)
  await expect(page.getByRole('listitem')).toHaveText([
    'Start',
    'Set z Branch of 1 entry',
    /^Set a Saved .* Checkpoint draft$/,
    'Set b, Set c Branch of 2 entries',
    'Set d Branch of 1 entry · after Set b',
    /^Set e +Current/,
    /^Set f +Undone/,
  ])
  const indentOf = async (label) =>
    (await row(page, label).getByText(label).first().boundingBox()).x
  expect(await indentOf('Set b')).toBeGreaterThan(await indentOf('Set a'))
  expect(await indentOf('Set d')).toBeGreaterThan(await indentOf('Set b'))
})

test('switches branch by keyboard, and keeps the focus in the list', async ({ page, run }) => {
  await showTree(run)
  await current(page).focus()
  await page.keyboard.press('ArrowUp')
  await expect(row(page, 'Set d')).toBeFocused()
  await page.keyboard.press('Enter')
  expect(await values(run)).toEqual({ a: 1, b: 1, d: 1 })
  await expect(page.getByRole('status')).toHaveText('On another branch')
  await expect(current(page)).toContainText('Set d')
  await page.keyboard.press('ArrowUp')
  await expect(row(page, 'Set e, Set f')).toBeFocused()
  await page.keyboard.press('Space')
  expect(await values(run)).toEqual({ a: 1, e: 1, f: 1 })
})

test('previews the point under the pointer or the focus, and moves nothing', async ({
  page,
  run,
}) => {
  await showTree(run)
  await expect(picture(page)).toHaveText('a e')
  await row(page, 'Set f').hover()
  await expect(picture(page)).toHaveText('a e f')
  await row(page, 'Set a').focus()
  await expect(page.getByRole('figure', { name: 'Set a' })).toHaveText('aSet a')
  await page.keyboard.press('Home')
  await expect(picture(page)).toHaveText('nothing')
  await page.getByRole('searchbox').click()
  await expect(picture(page)).toHaveText('a e')
  expect(await values(run)).toEqual({ a: 1, e: 1 })
})

test('previews a branch at its tip', async ({ page, run }) => {
  await showTree(run)
  await row(page, 'Set b, Set c').hover()
  await expect(page.getByRole('figure')).toHaveText('a b cSet b, Set c')
  await row(page, 'Set d').focus()
  await expect(picture(page)).toHaveText('a b d')
  expect(await values(run)).toEqual({ a: 1, e: 1 })
})

test('compares two points by keyboard, and moves nothing', async ({ page, run }) => {
  await showTree(run, { compare: true })
  await button(page, 'Compare').press('Enter')
  for (const key of ['Tab', 'Home', 'Enter']) await page.keyboard.press(key)
  await expect(comparison(page)).toContainText('From Start to Set e 2 differences')
  for (const key of ['ArrowDown', 'Enter', 'End', 'Enter']) await page.keyboard.press(key)
  await expect(comparison(page)).toContainText('From Start to Set f 3 differences')
  await expect(picture(page)).toHaveText(['nothing', 'a e f'])
  expect(await values(run)).toEqual({ a: 1, e: 1 })
  await page.keyboard.press('Escape')
  await expect(comparison(page)).toBeHidden()
  await page.keyboard.press('Enter')
  expect(await values(run)).toEqual({ a: 1, e: 1, f: 1 })
})

for (const colorScheme of ['light', 'dark']) {
  test(`the tree passes axe in ${colorScheme}`, async ({ page, run }) => {
    await page.emulateMedia({ colorScheme })
    await showTree(run, { compare: true, size: { width: 280, height: 700 } })
    await expect(row(page, 'Set d')).toBeVisible()
    await expectAccessible(page)
    await button(page, 'Compare').click()
    await expectAccessible(page)
    await row(page, 'Set a').click()
    await row(page, 'Set f').click()
    await expectAccessible(page)
  })
}

test('fits 280 px with deep branches and long names', async ({ page, run }) => {
  await run((app) => {
    const { dispatch, set, jump, checkpoint } = app
    const long = 'w'.repeat(300)
    app.store = app.createEditor({ plugins: [app.checkpoints(), app.branches()] })
    for (let n = 0; n < 10; n++) dispatch(set(`${n}${long}`, 1))
    for (let n = 9; n >= 0; n--) dispatch(jump(n), set(`x${n}`, 1))
    dispatch(checkpoint(long), checkpoint('short'))
    app.showInspector({ size: { width: 280, height: 700 } })
  })
  await expect(page.getByRole('listitem')).toHaveCount(12)
  const rightEdges = await page
    .locator('section :not(option)')
    .evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().right))
  expect(Math.max(...rightEdges)).toBe(280)
})
