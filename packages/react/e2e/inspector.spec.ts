import { expect } from '@playwright/test'
import { test } from './fixtures'
import { button, current, item, revertOf, row, showSample, values } from './inspector'

test('says in words which entries are saved, current and undone', async ({ page, run }) => {
  await page.clock.setFixedTime('2026-03-04T10:20:30Z')
  await showSample(run)
  await expect(page.getByRole('listitem')).toHaveText([
    'Start',
    'Set x Saved 10:20:30',
    'Typing Current 10:20:30 · 3 commands',
    'Set y Undone 10:20:30',
  ])
})

test("gives the date of an earlier day's entry", async ({ page, run }) => {
  await run(({ dispatch, set, withHistory, showInspector }) => {
    dispatch(withHistory(set('x', 1), { time: Date.UTC(2020, 1, 3, 4, 5) }))
    showInspector()
  })
  await expect(row(page, 'Set x')).toContainText('03/02/2020, 04:05')
})

test('a click jumps, and the slider scrubs', async ({ page, run }) => {
  await showSample(run)
  await row(page, 'Set y').click()
  expect(await values(run)).toEqual({ x: 1, y: 2 })
  await row(page, 'Start').click()
  expect(await values(run)).toEqual({})
  await page.getByRole('slider').fill('1')
  await expect(current(page)).toContainText('Set x')
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', '1 of 3')
})

test('reverts one applied entry and keeps the later ones', async ({ page, run }) => {
  await showSample(run)
  await expect(revertOf(page, 'Set y')).toHaveCount(0)
  await revertOf(page, 'Set x').click()
  await expect(current(page)).toContainText('Revert Set x')
  expect(await run(({ store }) => store.getState().page)).toEqual({ text: 'a bc', values: {} })
})

test('shows the conflicts of every entry that a jump passes', async ({ page, run }) => {
  await run(({ dispatch, set, theirs, withHistory, showInspector }) => {
    const together = (merge, ...actions) => actions.map((action) => withHistory(action, { merge }))
    dispatch(...['a', 'b', 'c', 'd'].map((key) => theirs(set(key, 0))))
    dispatch(...together('1', set('a', 1), set('b', 1)), ...together('2', set('c', 1), set('d', 1)))
    dispatch(theirs(set('a', 9)), theirs(set('c', 9)))
    showInspector()
  })
  const slider = await page.getByRole('slider').boundingBox()
  await row(page, 'Start').click()
  const conflicts = page.getByRole('status').getByRole('listitem')
  await expect(conflicts).toHaveText(['page.values.c', 'page.values.a'])
  expect(await page.getByRole('slider').boundingBox()).toEqual(slider)
  await button(page, 'Dismiss').click()
  await expect(conflicts).toHaveCount(0)
})

test('says so when a revert finds nothing left to take back', async ({ page, run }) => {
  await run(({ dispatch, set, theirs, showInspector }) => {
    dispatch(theirs(set('x', 0)), set('x', 1), theirs(set('x', 9)))
    showInspector()
  })
  await button(page, 'Details of Set x').click()
  await button(page, 'Revert this entry').click()
  await expect(page.getByRole('status')).toHaveText(/^Nothing was left.*page\.values\.x$/)
  expect(await values(run)).toEqual({ x: 9 })
})

test('searches labels and action types', async ({ page, run }) => {
  await showSample(run)
  const search = page.getByRole('searchbox')
  await search.fill('TYPING')
  await expect(page.getByRole('listitem')).toHaveText([/^Typing/])
  await search.fill('page/valueSet')
  await expect(page.getByRole('listitem')).toHaveText([/^Set x/, /^Set y/])
  await row(page, 'Set y').click()
  expect(await values(run)).toEqual({ x: 1, y: 2 })
  await search.fill('(')
  await expect(page.getByText('No entries match')).toBeVisible()
  await search.press('Control+z')
  expect(await values(run)).toEqual({ x: 1, y: 2 })
})

test('shows a picked scope until the active one changes', async ({ page, run }) => {
  await showSample(run)
  await run(({ dispatch, write }) => dispatch(write('a', 'hi'), write('b', 'ho')))
  await page.getByRole('combobox', { name: 'Scope' }).selectOption('notes/a')
  await expect(current(page)).toContainText('Write a')
  expect(await run((app) => app.selectActiveScope(app.store.getState()))).toBe('main')
  await run(({ dispatch, setActiveScope }) => dispatch(setActiveScope('notes/b')))
  await button(page, 'Details of Write b').click()
  await run(({ dispatch, closed }) => dispatch(closed('b')))
  await expect(page.getByText('Nothing to undo yet')).toBeVisible()
})

test('sets the limit on Enter, and refuses what is no whole number', async ({ page, run }) => {
  await showSample(run)
  const limit = page.getByRole('textbox', { name: 'Limit' })
  const status = () => run(({ store, selectStatus }) => selectStatus(store.getState()))
  await limit.fill('-1')
  await limit.press('Enter')
  await expect(page.getByRole('alert')).toContainText('whole number')
  await limit.fill('1')
  expect(await status()).toMatchObject({ limit: 100, length: 3 })
  await limit.fill('2')
  await limit.press('Enter')
  expect(await status()).toMatchObject({ limit: 2, length: 2 })
  await limit.fill('')
  await limit.blur()
  expect(await status()).toMatchObject({ limit: Infinity })
})

test('clears only after asking', async ({ page, run, position }) => {
  await showSample(run)
  await button(page, 'Clear').dblclick()
  expect(await position()).toBe(2)
  await button(page, 'Clear').click()
  await expect(page.getByRole('alert')).toHaveText('Clear 3 entries for good?')
  await button(page, 'Clear').click()
  await expect(page.getByText('Nothing to undo yet')).toBeVisible()
  await expect(button(page, 'Clear')).toBeFocused()
  expect(await values(run)).toEqual({ x: 1 })
})

test('counts pending effects', async ({ page, run }) => {
  await run((app) => {
    const answer = new Promise((resolve) => (app.answer = resolve))
    app.store = app.createEditor({ effect: () => answer })
    app.runEffects(app.store)
    app.dispatch(app.set('x', 1), app.set('y', 2))
    app.showInspector()
  })
  await expect(page.getByText('2 pending')).toBeVisible()
  await run(({ answer }) => answer())
  await expect(page.getByText('pending')).toBeHidden()
})

test('logs while the other tab is open, newest first', async ({ page, run }) => {
  await showSample(run)
  await row(page, 'Set y').click()
  await page.getByRole('tab', { name: 'Logbook' }).click()
  await run(({ dispatch, write }) => dispatch(write('a', 'hi')))
  await page.getByRole('checkbox', { name: 'All scopes' }).check()
  await expect(page.getByRole('listitem')).toHaveText([
    /^Recorded Write a .*notes\/a · notes\/written$/,
    /^Redone Set y .*main · undoHistory\/jump$/,
  ])
  await button(page, 'Clear logbook').click()
  await expect(page.getByText('Nothing logged yet')).toBeVisible()
})

test("shows the app's own logbook", async ({ page, run }) => {
  await run(({ store, createLogbook, dispatch, set, showInspector }) => {
    const logbook = createLogbook(store)
    dispatch(set('x', 1))
    showInspector({ logbook })
  })
  await page.getByRole('tab', { name: 'Logbook' }).click()
  await run(({ dispatch, undo }) => dispatch(undo()))
  await expect(page.getByRole('listitem')).toHaveText([/^Undone Set x/, /^Recorded Set x/])
})

test('keeps an entry open while the limit moves it up', async ({ page, run }) => {
  await showSample(run)
  await button(page, 'Details of Typing').click()
  await run(({ dispatch, set, setLimit }) => dispatch(setLimit(3), set('y', 2), set('z', 3)))
  await expect(row(page, 'Set x')).toBeHidden()
  await expect(item(page, 'Typing')).toContainText('page/typed ×3')
})

test('is styled under a Content Security Policy, given the nonce', async ({ page, run }) => {
  await page.evaluate(() => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`
    document.head.insertAdjacentHTML('beforeend', policy)
  })
  await showSample(run, { nonce: 'abc' })
  await expect(page.getByRole('region')).toHaveCSS('display', 'flex')
})

test('hydrates server markup', async ({ page, run }) => {
  await run(({ dispatch, set, serveInspector }) => (dispatch(set('x', 1)), serveInspector()))
  await expect(page.getByRole('region')).toHaveCSS('color-scheme', 'light dark')
  await run(({ hydrateInspector }) => void hydrateInspector())
  await row(page, 'Start').click()
  expect(await values(run)).toEqual({})
})

test('keeps sizes whole and in one column, in a narrow panel', async ({ page, run }) => {
  await run((app) => void (app.store = app.createEditor({ maxBytes: Infinity })))
  await showSample(run, { size: { width: 220, height: 600 } })
  const sizes = page.getByText(/^\s*\d\.\d kB$/)
  await expect(sizes).toHaveCount(3)
  const boxes = await sizes.evaluateAll((all) =>
    all.map((size) => ({
      end: Math.round(size.getBoundingClientRect().right),
      isCut: size.scrollWidth > size.clientWidth,
    })),
  )
  expect(boxes).toEqual(Array(3).fill({ end: boxes[0].end, isCut: false }))
})
