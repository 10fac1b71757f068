import { expect } from '@playwright/test'
import { test } from './fixtures'
import { button, revertOf, row, values } from './inspector'

/** Start ─ a ─ c, with a checkpoint, a branch b and someone else's edit, between two links. */
async function showEverything(page, run) {
  await run((app) => {
    const { dispatch, set, undo, checkpoint, theirs } = app
    app.store = app.createEditor({ plugins: [app.checkpoints(), app.branches()] })
    dispatch(set('a', 1), checkpoint('draft'), set('b', 1), undo(), set('c', 1))
    dispatch(theirs(set('a', 2)))
    app.showInspector({
      size: { width: 320, height: 700 },
      preview: (state) => Object.keys(state.page.values).join(' '),
      compare: true,
      otherEdits: [{ author: 'Ann', label: 'Change a', time: Date.now() }],
    })
    const main = document.querySelector('main')
    main.insertAdjacentHTML('beforebegin', '<a href="#">Before</a>')
    main.insertAdjacentHTML('afterend', '<a href="#">After</a>')
  })
  await expect(row(page, 'Set c')).toBeVisible()
  await link(page, 'Before').focus()
}

const link = (page, name) => page.getByRole('link', { name })
const rowStops = (page, label) => [
  row(page, label),
  revertOf(page, label),
  button(page, `Details of ${label}`),
]
const above = (page) => [
  page.getByRole('tab', { name: 'Entries' }),
  page.getByRole('combobox'),
  page.getByRole('searchbox'),
  button(page, 'Compare'),
]
const below = (page) => [
  page.getByRole('slider'),
  page.getByRole('textbox', { name: 'Limit' }),
  button(page, 'Clear'),
]

async function walk(page, key, stops) {
  for (const stop of stops) {
    await page.keyboard.press(key)
    await expect(stop).toBeFocused()
  }
}

/** From the link before the inspector to the one after it, and back. */
async function walkThrough(page, stops) {
  await link(page, 'Before').focus()
  await walk(page, 'Tab', [...stops, link(page, 'After')])
  await walk(page, 'Shift+Tab', [...stops.toReversed(), link(page, 'Before')])
}

test('Tab walks the whole inspector both ways, and reaches Revert', async ({ page, run }) => {
  await showEverything(page, run)
  await walkThrough(page, [...above(page), ...rowStops(page, 'Set c'), ...below(page)])

  await walk(page, 'Tab', [...above(page), row(page, 'Set c'), revertOf(page, 'Set c')])
  await page.keyboard.press('Enter')
  expect(await values(run)).toEqual({ a: 2 })
  await walk(page, 'ArrowUp', [row(page, 'Set b')])
  await walk(page, 'Tab', [page.getByRole('slider')])
})

test('Tab passes a comparison, a conflict and the logbook', async ({ page, run }) => {
  await showEverything(page, run)
  await run(({ dispatch, jump }) => dispatch(jump(0)))
  await button(page, 'Compare').press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await walkThrough(page, [
    ...above(page),
    row(page, 'Start'),
    button(page, 'Dismiss'),
    page.getByRole('region', { name: 'Comparison' }),
    ...below(page),
  ])

  await page.getByRole('tab', { name: 'Logbook' }).click()
  await walkThrough(page, [
    page.getByRole('tab', { name: 'Logbook' }),
    page.getByRole('combobox'),
    page.getByRole('list', { name: 'Logbook' }),
    page.getByRole('checkbox'),
    page.getByRole('button', { name: /^Clear/ }),
  ])
})

test('Tab leaves a row although the app renders as the focus moves', async ({ page, run }) => {
  await run(({ dispatch, set, markSaved, showInspector }) => {
    dispatch(set('a', 1))
    showInspector()
    addEventListener('focusout', () => dispatch(markSaved()))
  })
  await row(page, 'Set a').focus()
  await walk(page, 'Tab', [...rowStops(page, 'Set a').slice(1), page.getByRole('slider')])
})
