import { expect, test } from '@playwright/test'

const note = (page) => page.getByLabel('Note')
const press = (page, name) => page.getByRole('button', { name }).click()
const flush = (page) => page.evaluate(() => window.persistence.flush())
const stored = (page, key = 'note') => page.evaluate((key) => window.storage.getItem(key), key)

/** Leaves hiding or closing the page as the only thing that can cause a write. */
const stopTimers = (page) => page.evaluate(() => void (window.setTimeout = () => 0))

async function open(page, storage) {
  await page.goto(`./?${storage}`)
  await expect(page.getByLabel('State')).toHaveText('ready')
  return page
}

async function reload(page) {
  await page.reload()
  await expect(page.getByLabel('State')).toHaveText('ready')
}

for (const storage of ['localStorage', 'indexedDB']) {
  test.describe(storage, () => {
    test('undo and redo go on after a reload', async ({ page }) => {
      await open(page, storage)
      for (const text of ['one', 'one two', 'one two three']) await note(page).fill(text)
      await press(page, 'Undo')
      await expect.poll(() => stored(page)).toContain('" three"')
      await reload(page)
      await expect(note(page)).toHaveValue('one two')
      await press(page, 'Undo')
      await expect(note(page)).toHaveValue('one')
      await press(page, 'Redo')
      await press(page, 'Redo')
      await expect(note(page)).toHaveValue('one two three')
    })

    test('a page that is hidden writes at once', async ({ page }) => {
      await stopTimers(await open(page, storage))
      await note(page).fill('last words')
      expect(await stored(page)).toBeFalsy()
      // A headless browser never hides a tab.
      await page.evaluate(() => {
        Object.defineProperty(document, 'visibilityState', { value: 'hidden' })
        document.dispatchEvent(new Event('visibilitychange'))
      })
      await expect.poll(() => stored(page)).toContain('last words')
    })

    test('two tabs that write at once leave one whole copy', async ({ context }) => {
      const tabs = [await context.newPage(), await context.newPage()]
      for (const tab of tabs) await open(tab, storage)
      const type = async (tab, letter) => {
        for (let length = 1; length <= 5; length++) {
          await note(tab).fill(letter.repeat(length))
          await flush(tab)
        }
      }
      await Promise.all([type(tabs[0], 'a'), type(tabs[1], 'b')])
      await expect(note(tabs[0])).toHaveValue('aaaaa')
      await expect(note(tabs[1])).toHaveValue('bbbbb')

      const third = await open(await context.newPage(), storage)
      await expect(third.getByRole('alert')).toBeEmpty()
      const text = await note(third).inputValue()
      expect(['aaaaa', 'bbbbb']).toContain(text)
      for (let length = 4; length >= 0; length--) {
        await press(third, 'Undo')
        await expect(note(third)).toHaveValue(text.slice(0, length))
      }
    })

    test("a tab without edits takes up the other's work when it reloads", async ({ context }) => {
      const idle = await open(await context.newPage(), storage)
      const busy = await open(await context.newPage(), storage)
      await note(busy).fill('work')
      await expect.poll(() => stored(idle)).toContain('work')
      await reload(idle)
      await expect(note(idle)).toHaveValue('work')
    })

    test("a click in a stale tab leaves the other's edits alone", async ({ context }) => {
      const stale = await open(await context.newPage(), storage)
      await note(stale).fill('old')
      await flush(stale)
      const busy = await open(await context.newPage(), storage)
      await expect(note(busy)).toHaveValue('old')
      await note(busy).fill('new work')
      await expect.poll(() => stored(stale)).toContain('new work')
      await note(stale).click()
      await flush(stale)
      await reload(stale)
      await expect(note(stale)).toHaveValue('new work')
    })

    test('nothing is left after `forget`, not even by the reload', async ({ page }) => {
      await open(page, storage)
      await note(page).fill('private')
      await flush(page)
      await note(page).fill('private, and not yet written')
      await page.evaluate(() => window.persistence.forget())
      await reload(page)
      expect(await stored(page)).toBeFalsy()
    })

    test('what cannot be read is set aside and reported', async ({ page }) => {
      await open(page, storage)
      await page.evaluate(() => window.storage.setItem('note', '{"format":'))
      await reload(page)
      await expect(page.getByRole('alert')).toContainText('truncated')
      expect(await stored(page, 'note.unreadable')).toBe('{"format":')
    })
  })
}

test('localStorage keeps an edit made just before a reload', async ({ page }) => {
  await stopTimers(await open(page, 'localStorage'))
  await note(page).fill('last words')
  await reload(page)
  await expect(note(page)).toHaveValue('last words')
})

test('a write to IndexedDB starts as a reload does, before the page goes', async ({ context }) => {
  const witness = await open(await context.newPage(), 'committing')
  const page = await open(await context.newPage(), 'committing')
  await stopTimers(page)
  await note(page).fill('last words')
  // The old page stays until the new one arrives, so `pagehide` cannot be what writes.
  await page.route(page.url(), async (route) => {
    await expect.poll(() => stored(witness)).toContain('last words')
    await route.continue()
  })
  await reload(page)
  await expect(note(page)).toHaveValue('last words')
})

test('a full localStorage is reported, and keeps the last good copy', async ({ page }) => {
  await open(page, 'localStorage')
  await note(page).fill('fits')
  await flush(page)
  await note(page).evaluate((field) => {
    field.hidden = true
    field.value = 'x'.repeat(6_000_000)
    field.dispatchEvent(new Event('input'))
  })
  await expect(page.getByRole('alert')).toContainText('QuotaExceededError')
  await reload(page)
  await expect(note(page)).toHaveValue('fits')
})

test('a history that outgrows localStorage gives way to the note, even in a reload', async ({
  page,
}) => {
  const letter = () => note(page).evaluate((field) => field.value[0])
  const type = (letters) =>
    note(page).evaluate((field, letters) => {
      field.hidden = true
      for (const letter of letters) {
        field.value = letter.repeat(500_000)
        field.dispatchEvent(new Event('input'))
      }
    }, letters)
  await stopTimers(await open(page, 'localStorage'))
  await type('abcdefghijklmnopqrst')
  await reload(page)
  await expect(page.getByRole('alert')).toBeEmpty()
  expect(await letter()).toBe('t')
  await type('u')
  await flush(page)
  await expect(page.getByRole('alert')).toContainText('without some of its undo history')
  await reload(page)
  await note(page).evaluate((field) => (field.hidden = true))
  for (let count = 0; count < 12; count++) await press(page, 'Undo')
  expect(await letter()).toBe('l')
})

test('an unreadable copy of over half of localStorage does not stop the writing', async ({
  page,
}) => {
  await open(page, 'localStorage')
  await page.evaluate(() => localStorage.setItem('note', 'x'.repeat(3_500_000)))
  await reload(page)
  await expect(page.getByRole('alert')).toContainText('could not be set aside yet')
  await note(page).fill('new work')
  await flush(page)
  await reload(page)
  await expect(note(page)).toHaveValue('new work')
  expect(await page.evaluate(() => localStorage.getItem('note.unreadable').length)).toBe(3_500_000)
})
