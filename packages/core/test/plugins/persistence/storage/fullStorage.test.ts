import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import * as history from '../../../../src'
import { runs } from '../../../support/arbitraries'
import { createEditor } from '../../../support/editor'
import { createStorage, open } from '../../../support/storage'
import { copy, EACH } from '../../../support/stored'

const overQuota = () => new DOMException('The quota has been exceeded.', 'QuotaExceededError')

/** Its `quota` may be changed, and counts all its items. */
function limited(quota, { refuse = overQuota, isAsync = false, items = {} } = {}) {
  const storage = Object.assign(createStorage(items), { quota })
  const setItem = (key, text) => {
    const size = Object.values({ ...items, [key]: text }).join('').length
    if (size > storage.quota) throw refuse()
    items[key] = text
  }
  storage.setItem.mockImplementation(isAsync ? async (key, text) => setItem(key, text) : setItem)
  return storage
}

/** Two pictures have nothing in common, so each entry holds a whole one. */
const picture = (n, size = 1000) => String.fromCharCode(0x100 + n).repeat(size)
const numberOf = (text) => text.charCodeAt(0) - 0x100
const start = (options = {}) => createEditor({ picture: picture(0) }, options)
const reload = (storage, editor = start(), options = {}) =>
  open(createStorage({ ...storage.items }), options, editor)
const shown = (editor) => numberOf(editor.doc().picture)

function paint(editor, from, to, size = undefined) {
  for (let n = from; n <= to; n++) editor.replace({ picture: picture(n, size) })
  return editor
}

async function paintAndFlush(editor, from, to) {
  for (let n = from; n <= to; n++) await paint(editor, n, n).flush()
}

afterEach(() => void vi.unstubAllGlobals())

describe('a storage that is too small for the history', () => {
  it.each([false, true])(
    'holds the last edit and the newest entries (async: %s)',
    async (isAsync) => {
      const storage = limited(10_000, { isAsync })
      const editor = open(storage, {}, start())
      await paintAndFlush(editor, 1, 20)
      const next = reload(storage)
      expect([shown(next), next.status().length, next.errors]).toEqual([20, 8, []])
      expect(shown(next.jump(0))).toBe(12)
      expect(editor.status().length).toBe(20)
      expect(editor.errors.map(({ message }) => message)).toEqual([
        'The quota has been exceeded. The state was stored, but without some of its undo history.',
      ])
      expect(editor.errors[0].cause.name).toBe('QuotaExceededError')
    },
  )

  it('is searched in a few attempts, and later in two for each write', async () => {
    const storage = limited(200_000)
    const editor = open(storage, {}, start({ limit: 2000 }))
    await paint(editor, 1, 1000).flush()
    expect(storage.setItem.mock.calls.length).toBeLessThanOrEqual(10)
    expect(storage.items.k.length).toBeGreaterThan(180_000)
    storage.setItem.mockClear()
    await paintAndFlush(editor, 1001, 1010)
    expect(storage.setItem).toHaveBeenCalledTimes(20)
  })

  it('gets it all once there is room, and is news when it is full again', async () => {
    const storage = limited(5000)
    const editor = open(storage, {}, start())
    await paint(editor, 1, 50).flush()
    storage.quota = 56_500
    await paint(editor, 51, 51).flush()
    expect([reload(storage).status().length, editor.errors.length]).toEqual([51, 1])
    await paintAndFlush(editor, 52, 56)
    expect(editor.errors).toHaveLength(2)
  })

  it('keeps the last good copy while not even the state fits', async () => {
    const storage = limited(5000)
    const editor = open(storage, {}, start())
    await paint(editor, 1, 2).flush()
    const good = storage.items.k
    await paint(editor, 3, 3, 6000).flush()
    await paint(editor, 4, 4, 6000).flush()
    expect([storage.items.k, editor.errors.map(({ name }) => name)]).toEqual([
      good,
      ['QuotaExceededError'],
    ])
  })

  it('does not lose the past to one huge entry that was undone', async () => {
    const storage = limited(10_000)
    const editor = open(storage, {}, start())
    await paint(paint(editor, 1, 5), 6, 6, 20_000)
      .undo()
      .flush()
    expect(reload(storage).status()).toMatchObject({ position: 5, length: 5 })
  })

  it('loses the oldest entries, whichever scope they are in', async () => {
    const blank = () => createEditor({ a: picture(0), b: picture(100) }, EACH)
    const storage = limited(9500)
    const editor = open(storage, {}, blank())
    const keys = [...'aaabbbabab']
    keys.forEach((key, n) => editor.edit((doc) => (doc[key] = picture(n + 1))))
    await editor.flush()
    const next = reload(storage, blank())
    expect(next.doc()).toEqual(editor.doc())
    expect([next.status('docs/a').length, next.status('docs/b').length]).toEqual([2, 4])
  })

  it('loses branches before any entry of the line', async () => {
    const blank = () => start({ plugins: [history.branches()] })
    const storage = limited(8000)
    const editor = open(storage, {}, blank())
    paint(editor, 1, 3)
    for (let n = 4; n < 10; n++) paint(editor, n, n).undo()
    await paint(editor, 10, 10).flush()
    const next = reload(storage, blank())
    const { length } = history.selectBranches(next.store.getState())
    expect([next.status().length, length > 0 && length < 6]).toEqual([4, true])
  })

  it('tells the truth about the saved point and checkpoints', async () => {
    const blank = () => start({ plugins: [history.checkpoints()] })
    const storage = limited(4000)
    const editor = open(storage, {}, blank())
    paint(editor, 1, 2).save().dispatch(history.checkpoint('old'))
    await paint(paint(editor, 3, 9).dispatch(history.checkpoint('new')), 10, 10).flush()
    const next = reload(storage, blank())
    expect(history.selectCheckpoints(next.store.getState())).toMatchObject([
      { name: 'old', position: null },
      { name: 'new', position: 1 },
    ])
    expect([next.status().isDirty, next.jump(0).status().isDirty]).toEqual([true, true])
    storage.quota = 1500
    await editor.save().flush()
    expect(reload(storage, blank()).status()).toMatchObject({ isDirty: false, length: 0 })
  })

  it('keeps pending calls and `include` paths when no entry is left', async () => {
    const options = { pending: true, include: ['ui.selection'] }
    const commands = [history.command('doc/replaced', { effect: () => new Promise(() => {}) })]
    const storage = limited(2000)
    const editor = open(storage, options, start({ commands }))
    history.runEffects(editor.store)
    await editor.ready
    editor.dispatch({ type: 'doc/replaced', doc: { picture: picture(0), title: 'Sent' } })
    editor.edit((doc, { ui }) => ((ui.selection = 'x'), (doc.extra = picture(1))))
    await editor.edit((doc) => delete doc.extra).flush()
    const next = reload(storage, start({ commands }), options)
    expect(next.status()).toMatchObject({ length: 0, pendingEffects: 1 })
    expect(next.store.getState().ui).toEqual(editor.store.getState().ui)
  })

  it('is written before the event that hides the page has ended', async () => {
    const document = Object.assign(new EventTarget(), { visibilityState: 'visible' })
    vi.stubGlobal('document', document)
    const storage = limited(5000)
    const editor = open(storage, {}, start())
    await editor.flush()
    paint(editor, 1, 50)
    document.visibilityState = 'hidden'
    document.dispatchEvent(new Event('visibilitychange'))
    const next = reload(storage)
    expect([shown(next), next.status().length]).toEqual([50, 3])
    await editor.stop()
  })

  it('makes room for a copy that is to be set aside', async () => {
    const junk = 'x'.repeat(6000)
    const storage = limited(10_000, { items: { k: junk } })
    await paint(open(storage, {}, start()), 1, 20).flush()
    expect([storage.items['k.unreadable'], shown(reload(storage))]).toEqual([junk, 20])
  })

  it("leaves another tab's copy alone, if that comes between two attempts at a mere save", async () => {
    const storage = limited(5000)
    const editor = open(storage, {}, start())
    await paint(editor, 1, 9).flush()
    storage.setItem.mockImplementationOnce(() => {
      storage.items.k = 'theirs'
      throw overQuota()
    })
    await editor.save().flush()
    expect(storage.items.k).toBe('theirs')
  })

  it('always holds the state, and nine tenths of the entries that would fit', async () => {
    const step = fc.oneof(fc.integer({ min: 1, max: 300 }), fc.constantFrom('undo', 'save'))
    const steps = fc.array(fc.tuple(step, fc.boolean()), { maxLength: 60, size: 'max' })
    const quotas = fc.integer({ min: 700, max: 6000 })
    const check = async (all, quota) => {
      const blank = () => createEditor({ picture: '' })
      const storage = limited(quota)
      const editor = open(storage, {}, blank())
      for (const [n, [step, flushes]] of all.entries()) {
        if (typeof step === 'number') paint(editor, n, n, step)
        else editor[step]()
        if (flushes) await editor.flush()
      }
      await editor.stop()
      const next = reload(storage, blank())
      expect([next.errors, next.status().isDirty]).toEqual([[], editor.status().isDirty])
      const { length } = next.status()
      const more = length + Math.max(1, Math.ceil(length / 9))
      if (length < editor.status().length && !editor.status().canRedo) {
        const fuller = createStorage()
        await open(fuller, {}, copy(editor, blank()).dispatch(history.setLimit(more))).flush()
        expect(fuller.items.k.length).toBeGreaterThan(quota)
      }
      while (next.status().canUndo) {
        expect([next.doc(), next.status().isDirty]).toEqual([editor.doc(), editor.status().isDirty])
        next.undo()
        editor.undo()
      }
      expect(next.doc()).toEqual(editor.doc())
    }
    await fc.assert(fc.asyncProperty(steps, quotas, check), runs(60))
  })
})

describe('a storage that refuses', () => {
  it.each([
    ['an old Firefox', { name: 'NS_ERROR_DOM_QUOTA_REACHED', message: '' }],
    ['a code alone', { code: 22 }],
    ['AsyncStorage', new Error('database or disk is full (code 13 SQLITE_FULL)')],
    ['a list of errors', [{ message: 'string or blob too big' }]],
    ['an extension', 'QUOTA_BYTES quota exceeded'],
    ['a file system', Object.assign(new Error('write failed'), { code: 'ENOSPC' })],
    ['a wrapper', new Error('Transaction aborted', { cause: overQuota() })],
  ])('is known to be full in the words of %s', async (_, error) => {
    const storage = limited(5000, { refuse: () => error, isAsync: true })
    await paint(open(storage, {}, start()), 1, 9).flush()
    expect(shown(reload(storage))).toBe(9)
  })

  it('is found to be full, whatever its words, if it takes a shorter text', async () => {
    let count = 0
    const storage = limited(5000, { refuse: () => new Error(`No, request ${count++}`) })
    const editor = open(storage, {}, start())
    await paintAndFlush(editor, 1, 9)
    expect([shown(reload(storage)), editor.errors.length]).toEqual([9, 2])
  })

  it('is not searched again while it takes nothing, and then gets the whole copy first', async () => {
    const storage = limited(0)
    const editor = open(storage, {}, start())
    await paint(editor, 1, 50).flush()
    storage.setItem.mockClear()
    await paint(editor, 51, 51).flush()
    storage.quota = Infinity
    await editor.flush()
    expect([storage.setItem.mock.calls.length, reload(storage).status().length]).toEqual([3, 51])
  })

  it.each([1, 2, 3, 4, 5])('loses no entry by being broken for %i calls', async (calls) => {
    const storage = limited(Infinity)
    const editor = open(storage, {}, start())
    await paint(editor, 1, 5).flush()
    for (let left = calls; left > 0; left--) {
      storage.setItem.mockRejectedValueOnce(new Error('Shut'))
    }
    await paintAndFlush(editor, 6, 12)
    for (const [, k] of storage.setItem.mock.calls) {
      const next = reload({ items: { k } })
      expect(next.status().length).toBe(shown(next))
    }
    expect([shown(reload(storage)), editor.errors.length]).toEqual([12, 1])
  })
})

describe('an entry that cannot be stored', () => {
  const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 0)
  class Registry extends Map {}

  it.each([
    ['a function', () => {}, 'function'],
    ['a value of 501 levels', nested(501), 'too deeply'],
    ['one that only the reader finds too deep', new Registry([[1, nested(500)]]), 'too deeply'],
  ])('costs those before it in its scope, if it holds %s', async (_, value, words) => {
    const blank = () => createEditor({ a: { n: 0 }, b: { n: 0 } }, EACH)
    const storage = createStorage()
    const editor = open(storage, {}, blank())
    editor.edit(({ a, b }) => (a.n = b.n = 1))
    editor.edit(({ a }) => (a.value = value)).edit(({ a }) => delete a.value)
    for (const n of [2, 3]) await editor.edit(({ a }) => (a.n = n)).flush()
    const next = reload(storage, blank())
    expect(next.doc()).toEqual({ a: { n: 3 }, b: { n: 1 } })
    expect([next.status('docs/a').length, next.status('docs/b').length]).toEqual([2, 1])
    expect(editor.errors.map(({ message }) => message)).toEqual([expect.stringContaining(words)])
  })

  it('costs nothing of the past if it is undone, or on a branch', async () => {
    const blank = () => createEditor(undefined, { plugins: [history.branches()] })
    const storage = createStorage()
    const editor = open(storage, {}, blank()).add('a')
    await editor
      .edit((doc) => (doc.draw = () => {}))
      .undo()
      .flush()
    expect(reload(storage, blank()).labels()).toEqual(['a'])
    await editor.add('b').flush()
    expect(reload(storage, blank()).labels()).toEqual(['a', 'b'])
  })

  it('may be one that no longer fits a state which was changed in place', async () => {
    const storage = createStorage()
    const editor = open(storage, {}, createEditor({ items: [] }))
    const items = ['a', 'b']
    editor.replace({ items })
    items.length = 0
    await editor.flush()
    const next = reload(storage, createEditor({ items: ['other'] }))
    expect([next.errors, next.items()]).toEqual([[], []])
    expect(editor.errors[0].message).toContain('would not load again')
    expect(() => history.exportHistory(editor.store.getState())).toThrow('would not load again')
  })
})

it('sheds what passes the limit of the format', async () => {
  const storage = createStorage()
  const editor = open(storage, {}, createEditor({ picture: [] }))
  // An array counts once for each time that it is used, so this is huge without taking memory.
  const huge = Array.from({ length: 30 }).reduce((inner) => [inner, inner], 0)
  editor.replace({ picture: null }).replace({ picture: huge }).replace({ picture: 1 })
  await editor.replace({ picture: 2 }).flush()
  const next = reload(storage)
  expect([next.doc(), next.status().length]).toEqual([{ picture: 2 }, 1])
  expect(editor.errors).toMatchObject([{ problem: 'limit' }])
})
