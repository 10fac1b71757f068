import { expect } from '@playwright/test'
import { test } from './fixtures'
import { button, item, row } from './inspector'

async function openTextEdit(page, run, before, after) {
  await run(
    ({ dispatch, typed, theirs, showInspector }, [before, after]) => {
      dispatch(theirs(typed(before)), typed(after))
      showInspector()
    },
    [before, after],
  )
  await button(page, 'Details of Typing').click()
  return item(page, 'Typing')
}

test('shows the path, and the values before and after', async ({ page, run }) => {
  await run(({ dispatch, set, theirs, transaction, showInspector }) => {
    dispatch(theirs(set('fill', '#f00')), theirs(set('old', [1, null])))
    const edits = [set('fill', '#f80'), set('old', undefined), set('new', { a: true })]
    dispatch(transaction('Restyle', (dispatch) => edits.forEach((edit) => dispatch(edit))))
    showInspector()
  })
  await button(page, 'Details of Restyle').click()
  const lines = item(page, 'Restyle').getByRole('listitem')
  expect((await lines.allTextContents()).sort()).toEqual([
    'Set fill page/valueSet',
    'Set new page/valueSet',
    'Set old page/valueSet',
    'page.values.fillBefore"#f00"After"#f80"',
    'page.values.newAdded{a: true}',
    'page.values.oldRemoved[1, null]',
  ])
})

test('marks edits far apart inline, with a little context', async ({ page, run }) => {
  const filler = 'lorem ipsum '.repeat(2000)
  const textWith = (first, second) => `${filler}${first} ${filler}${second} ${filler}`
  const entry = await openTextEdit(page, run, textWith('red', 'cat'), textWith('blue', 'dog'))
  await expect(entry.locator('del')).toHaveText(['red', 'cat'])
  await expect(entry.locator('ins')).toHaveText(['blue', 'dog'])
  expect((await entry.textContent()).length).toBeLessThan(300)
})

test('never splits an emoji', async ({ page, run }) => {
  const faces = '😀'.repeat(40)
  const entry = await openTextEdit(page, run, `${faces} 😀🈀 ${faces}`, `${faces} 😁😀 ${faces}`)
  await expect(entry.locator('ins')).toContainText(['😁'])
  expect(await entry.evaluate((node) => node.textContent.isWellFormed())).toBe(true)
})

test('cuts a wholly rewritten long text short', async ({ page, run }) => {
  const entry = await openTextEdit(page, run, 'a b '.repeat(20_000), 'c d\n'.repeat(20_000))
  await expect(entry.locator('ins')).toContainText('c d↵')
  expect((await entry.textContent()).length).toBeLessThan(600)
})

test('prints any value in one short line', async ({ page, run }) => {
  await run(({ dispatch, set, withHistory, showInspector }) => {
    const cyclic = {}
    cyclic.self = cyclic
    const all = [
      cyclic,
      Array.from({ length: 100_000 }, (_, index) => index),
      [new Date(0), new Map([['k', 1n]]), new Set([NaN]), new Uint8Array(9), -0],
    ]
    all.forEach((value, key) => dispatch(withHistory(set(key, value), { merge: 'all' })))
    showInspector()
  })
  await button(page, 'Details of Set 0').click()
  await expect(page.getByRole('definition')).toHaveText([
    /^\{self: \{self: .{100,150}…$/,
    /^\[0, 1, 2, .{100,150}…$/,
    '[1970-01-01T00:00:00.000Z, Map {"k" => 1n}, Set [NaN], Uint8Array (9 B), -0]',
  ])
})

test('lists the first of many commands and changes', async ({ page, run }) => {
  await run(({ dispatch, set, withHistory, showInspector }) => {
    for (let key = 0; key < 100; key++) dispatch(withHistory(set(key, 1), { merge: 'all' }))
    showInspector()
  })
  await button(page, 'Details of Set 0').click()
  await expect(page.getByText(/^and \d+ more$/)).toHaveText(['and 90 more', 'and 70 more'])
})

test('markup in labels, paths and values stays text', async ({ page, run }) => {
  const markup = '<i>tag</i>'
  await run(({ dispatch, set, showInspector }, markup) => {
    dispatch(set(markup, markup))
    showInspector()
  }, markup)
  await button(page, `Details of Set ${markup}`).click()
  await expect(row(page, 'Set')).toContainText(markup)
  await expect(page.getByRole('definition')).toHaveText(`"${markup}"`)
  await expect(page.locator('i')).toHaveCount(0)
})
