import { test } from './fixtures.js'

/** Leaves one entry applied and one undone. */
async function editAndUndo(tab, controls) {
  await tab.click('#stored')
  await tab.type('ab')
  await tab.press('Control+z')
  await controls.expect({ text: 'a' })
}

async function expectHistoryBack(tab, controls) {
  await controls.expect({ text: 'a', applied: ['Edit'], undone: ['Edit'], isDirty: true })
  await tab.click('#checkbox')
  await tab.press('Control+y')
  await controls.expect({ text: 'ab' })
  for (let presses = 0; presses < 2; presses++) await tab.press('Control+z')
  await controls.expect({ text: '', isDirty: false })
}

for (const storage of ['localStorage', 'indexedDB']) {
  test(`the history comes back from ${storage}`, async ({ tab, controls, task }) => {
    const place = { storage, key: task.id }
    await controls.load(place)
    await editAndUndo(tab, controls)
    await tab.waitFor('the undo to be stored', async () => {
      const copy = await window.app.storedCopy()
      return Boolean(copy) && JSON.parse(copy).scopes[0].future.entries.length === 1
    })
    await controls.load(place)
    await expectHistoryBack(tab, controls)
  })
}

test('an edit made as the page is left reaches localStorage', async ({ tab, controls, task }) => {
  const place = { storage: 'localStorage', key: task.id }
  await controls.load(place)
  // With timers stopped, only leaving the page can cause the write.
  await tab.run(() => void (window.setTimeout = () => 0))
  await editAndUndo(tab, controls)
  await controls.load(place)
  await expectHistoryBack(tab, controls)
})
