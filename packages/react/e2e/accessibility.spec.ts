import { expect } from '@playwright/test'
import { test } from './fixtures'
import { button, current, expectAccessible, revertOf, row, showSample, values } from './inspector'

/** Presses each key and expects the focus on the element beside it. */
async function walk(page, steps) {
  for (const [key, element] of steps) {
    await page.keyboard.press(key)
    await expect(element).toBeFocused()
  }
}

for (const colorScheme of ['light', 'dark']) {
  test(`passes axe in ${colorScheme}`, async ({ page, run }) => {
    await page.emulateMedia({ colorScheme })
    await run(({ showInspector }) => showInspector({ size: { width: 280, height: 700 } }))
    await expect(page.getByText('Nothing to undo yet')).toBeVisible()
    await expectAccessible(page)

    await run(({ dispatch, set, typed, theirs, markSaved, undo, withHistory }) => {
      dispatch(theirs(set('x', 0)), theirs(typed('a red fox')), typed('a blue fox'), markSaved())
      dispatch(...[set('x', 1), set('y', 1)].map((edit) => withHistory(edit, { merge: 'xy' })))
      dispatch(theirs(set('x', 9)), undo())
    })
    await button(page, 'Details of Typing').click()
    await button(page, 'Details of Set x').click()
    await button(page, 'Clear').click()
    await expect(button(page, 'Dismiss')).toBeVisible()
    await expectAccessible(page)

    await page.getByRole('tab', { name: 'Logbook' }).click()
    await expect(page.getByRole('list', { name: 'Logbook' })).toContainText('page.values.x')
    await expectAccessible(page)
  })
}

test('every control can be reached and worked by keyboard', async ({ page, run }) => {
  await showSample(run)
  await expect(current(page)).toBeVisible()
  await walk(page, [
    ['Tab', page.getByRole('tab', { name: 'Entries' })],
    ['ArrowRight', page.getByRole('tab', { name: 'Logbook', selected: true })],
    ['ArrowRight', page.getByRole('tab', { name: 'Entries', selected: true })],
    ['Tab', page.getByRole('combobox')],
    ['Tab', page.getByRole('searchbox')],
    ['Tab', row(page, 'Typing')],
    ['PageDown', row(page, 'Set y')],
    ['Enter', current(page)],
    ['PageUp', row(page, 'Start')],
    ['ArrowDown', row(page, 'Set x')],
    ['ArrowRight', row(page, 'Set x')],
    ['Tab', revertOf(page, 'Set x')],
    ['Enter', revertOf(page, 'Set x')],
    ['Tab', button(page, 'Details of Set x')],
    ['Tab', page.getByRole('slider')],
  ])
  expect(await values(run)).toEqual({ y: 2 })
  await walk(page, [
    ['Home', page.getByRole('slider')],
    ['Shift+Tab', row(page, 'Start')],
    ['Tab', page.getByRole('slider')],
    ['Tab', page.getByRole('textbox', { name: 'Limit' })],
    ['Tab', button(page, 'Clear')],
    ['Enter', button(page, 'Cancel')],
    ['Escape', button(page, 'Clear')],
  ])
})

test('the focus stays in the list when its row goes', async ({ page, run }) => {
  await showSample(run)
  await row(page, 'Set y').focus()
  await run(({ dispatch, jump, set }) => dispatch(jump(0), set('z', 1)))
  await expect(row(page, 'Set z')).toBeFocused()
})

test('announces undo and redo, on either tab', async ({ page, run }) => {
  await showSample(run)
  const status = page.getByRole('status')
  await row(page, 'Set y').click()
  await expect(status).toHaveText('At entry 3')
  await page.keyboard.press('Control+z')
  await expect(status).toHaveText('Undone: Set y')
  await page.getByRole('tab', { name: 'Logbook' }).press('Enter')
  await page.keyboard.press('Control+y')
  await expect(status).toHaveText('Redone: Set y')
})

test('fits 280 px with long labels, paths and scope names', async ({ page, run }) => {
  await run(({ dispatch, set, markSaved, showInspector }) => {
    const long = 'w'.repeat(300)
    dispatch(set(long, long), markSaved())
    showInspector({ words: { scopeName: () => long } })
  })
  await page.getByRole('button', { name: /^Details/ }).click()
  await button(page, 'Clear').click()
  const rightEdges = await page
    .locator('section :not(option)')
    .evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().right))
  expect(Math.max(...rightEdges)).toBe(280)
})

test('has a list in a parent without a height', async ({ page, run }) => {
  await showSample(run, { size: {} })
  await expect(row(page, 'Set y')).toBeInViewport({ ratio: 1 })
})

test('follows light and dark, and CSS variables', async ({ page, run }) => {
  await showSample(run)
  const panel = page.getByRole('region', { name: 'History' })
  await expect(panel).toHaveCSS('background-color', 'rgb(255, 255, 255)')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(panel).toHaveCSS('background-color', 'rgb(27, 29, 34)')
  await page.addStyleTag({ content: 'body { --backstitch-background: rgb(1, 2, 3) }' })
  await expect(panel).toHaveCSS('background-color', 'rgb(1, 2, 3)')
})

test("takes the page's colour scheme when told to", async ({ page, run }) => {
  await page.addStyleTag({ content: 'body { color-scheme: dark }' })
  await showSample(run, { colorScheme: 'inherit' })
  await expect(page.getByRole('region')).toHaveCSS('background-color', 'rgb(27, 29, 34)')
})

test('takes other words, and leaves out the parts that are hidden', async ({ page, run }) => {
  const hide = ['scope', 'search', 'slider', 'details', 'revert', 'limit', 'clear', 'logbook']
  await showSample(run, { hide, words: { title: 'Verlauf', start: 'Anfang' } })
  const controls = page.getByRole('region', { name: 'Verlauf' }).locator('button, input, select')
  await expect(controls).toHaveText([/^Anfang/, /^Set x/, /^Typing/, /^Set y/])
})
