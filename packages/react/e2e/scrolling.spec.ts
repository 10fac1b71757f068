import { expect } from '@playwright/test'
import { test } from './fixtures'
import { button, current, row, showSample } from './inspector'

/** Edit 1 to Edit `count`, in a store whose limit they just reach. */
const record = (run, count) =>
  run((app, count) => {
    app.store = app.createEditor({ limit: count })
    for (let n = 1; n <= count; n++) {
      app.dispatch(app.withHistory(app.set('x', n), { label: `Edit ${n}` }))
    }
  }, count)

const show = (run, props) => run(({ showInspector }, props) => showInspector(props), props)

/** Looks only once new rows are measured, since that is when a list can jump back. */
async function expectToStayInView(run, element) {
  await expect(element).toBeInViewport({ ratio: 0.95 })
  await run(({ painted }) => painted().then(painted))
  await expect(element).toBeInViewport({ ratio: 0.95 })
}

test('scrolls to a new entry when the history is at its limit', async ({ page, run }) => {
  await record(run, 100)
  await show(run)
  await current(page).hover()
  await page.mouse.wheel(0, -10_000)
  await expectToStayInView(run, row(page, 'Start'))
  await run(({ dispatch, set }) => dispatch(set('y', 1)))
  await expect(row(page, 'Set y')).toBeInViewport()
})

test('brings the details of the last row into view', async ({ page, run }) => {
  await showSample(run, { size: { width: 280, height: 400 } })
  await button(page, 'Details of Set y').click()
  await expect(page.getByRole('definition')).toBeInViewport({ ratio: 1 })
})

// These act from inside the page, so that they follow the list's own scroll within two frames.
test.describe('just after the list has scrolled to the current entry', () => {
  test.beforeEach(({ run }) => record(run, 100))

  for (const [where, label] of [
    ['below', 'Edit 3'],
    ['above', 'Edit 1'],
  ]) {
    test(`details opened ${where} it stay in view`, async ({ page, run }) => {
      await run(async ({ dispatch, jump, showInspector, painted }, label) => {
        dispatch(jump(2))
        showInspector({ size: { width: 280, height: 400 } })
        await painted()
        document.querySelector(`[aria-label="Details of ${label}"]`).click()
      }, label)
      await expectToStayInView(run, row(page, label))
      await expectToStayInView(run, page.getByRole('definition').last())
    })
  }

  test('a key takes it elsewhere', async ({ page, run }) => {
    await run(async ({ dispatch, jump, showInspector, painted }) => {
      dispatch(jump(50))
      showInspector()
      await painted()
      const end = new KeyboardEvent('keydown', { key: 'End', bubbles: true })
      document.querySelector('[aria-current]').dispatchEvent(end)
    })
    await expectToStayInView(run, row(page, 'Edit 100'))
  })

  test('the user can scroll away', async ({ page, run }) => {
    await run(async ({ showInspector, painted }) => {
      showInspector()
      await painted()
      document.querySelector('[role=list]').scrollTop = 2000
    })
    await expectToStayInView(run, row(page, 'Edit 50'))
  })
})

test('reaches a row whole when a large font makes rows taller', async ({ page, run }) => {
  await page.addStyleTag({ content: 'body { --backstitch-font-size: 26px }' })
  await record(run, 300)
  await run(({ dispatch, jump }) => dispatch(jump(100)))
  await show(run, { size: { width: 500, height: 700 } })
  await expectToStayInView(run, row(page, 'Edit 100'))
  await run(({ dispatch, jump }) => dispatch(jump(200)))
  await expectToStayInView(run, row(page, 'Edit 200'))
  await current(page).press('End')
  await expectToStayInView(run, row(page, 'Edit 300'))
})

test('shows the current entry when a hidden panel appears', async ({ page, run }) => {
  await record(run, 100)
  await page.locator('main').evaluate((main) => (main.hidden = true))
  await show(run)
  await run(({ painted }) => painted())
  await page.locator('main').evaluate((main) => (main.hidden = false))
  await expectToStayInView(run, row(page, 'Edit 100'))
})

test('keeps the current entry in view when conflicts take room', async ({ page, run }) => {
  await record(run, 100)
  await show(run)
  await expect(row(page, 'Edit 100')).toBeInViewport()
  await run(({ dispatch, set, theirs, withHistory, undo }) => {
    dispatch(...[set('x', 0), set('y', 0)].map((edit) => withHistory(edit, { merge: 'xy' })))
    dispatch(theirs(set('x', 9)), undo())
  })
  await expect(button(page, 'Dismiss')).toBeVisible()
  await expectToStayInView(run, row(page, 'Edit 100'))
})

test('scrolls on after the row that the keys reached is dropped', async ({ page, run }) => {
  await record(run, 100)
  await run(({ dispatch, jump }) => dispatch(jump(50)))
  await show(run)
  await page.getByRole('searchbox').fill('Edit')
  await expect(page.getByText('100 matches')).toBeVisible()
  await current(page).press('End')
  await expectToStayInView(run, row(page, 'Edit 100'))
  await run(async ({ dispatch, set, withHistory, painted }) => {
    dispatch(set('y', 1))
    await painted()
    for (let n = 1; n <= 30; n++) dispatch(withHistory(set('z', n), { label: `Edit z${n}` }))
  })
  await expectToStayInView(run, row(page, 'Edit z30'))
})

test('leaves the page where it is when an entry arrives', async ({ page, run }) => {
  await page.addStyleTag({ content: 'main { margin-top: 200vh }' })
  await record(run, 100)
  await show(run)
  await run(({ dispatch, set, painted }) => (dispatch(set('y', 1)), painted()))
  await expect(current(page)).toContainText('Set y')
  expect(await page.evaluate(() => scrollY)).toBe(0)
})

test('renders a screenful of 100,000 entries around the current one', async ({ page, run }) => {
  await run((app) => {
    app.store = app.createEditor({ limit: Infinity })
    for (let n = 1; n <= 100_000; n++) {
      app.dispatch(app.withHistory(app.set('x', n), { label: `Edit ${n}` }))
    }
    app.showInspector()
  })
  await expect(row(page, 'Edit 100000')).toBeInViewport()
  await run(({ dispatch, set }) => dispatch(set('y', 1)))
  await expect(row(page, 'Set y')).toBeInViewport()
  await page.getByRole('slider').fill('50000')
  await expect(row(page, 'Edit 50000')).toBeInViewport()
  await row(page, 'Edit 50000').press('Home')
  await expect(row(page, 'Start')).toBeFocused()
  await expect(row(page, 'Start')).toBeInViewport()
  await page.keyboard.press('End')
  await expect(row(page, 'Set y')).toBeFocused()
  await expect(row(page, 'Set y')).toBeInViewport()
  expect(await page.getByRole('listitem').count()).toBeLessThan(40)
})
