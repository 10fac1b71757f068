import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../../src'
import { createEditor, deferred, edit } from '../../../support/editor'
import { after, createStorage, delayed, open } from '../../../support/storage'

/** A storage that counts keys and values against its quota, as `localStorage` does. */
function withQuota(quota, items) {
  const storage = createStorage(items)
  storage.setItem.mockImplementation((key, text) => {
    const size = Object.entries({ ...items, [key]: text })
      .flat()
      .join('').length
    if (size > quota) throw new DOMException('The quota has been exceeded.', 'QuotaExceededError')
    items[key] = text
  })
  return storage
}

describe('an unloadable copy of over half the quota', () => {
  const junk = 'x'.repeat(6000)

  it.each([
    ['is damaged', () => {}],
    [
      'was not handed over',
      (storage) => storage.getItem.mockRejectedValueOnce(new Error('Closed')),
    ],
  ])('is set aside by the first edit, if it %s', async (_, prepare) => {
    const storage = withQuota(10_000, { k: junk })
    prepare(storage)
    const editor = open(storage)
    await editor.add('a').flush()
    expect([storage.items['k.unreadable'], open(storage).items()]).toEqual([junk, ['a']])
    expect(editor.errors.at(-1).message).toContain('set aside under "k.unreadable"')
  })

  it('stays where it is while there is no room beside it', async () => {
    const storage = withQuota(6100, { k: junk })
    const editor = open(storage)
    await editor.add('a').flush()
    expect(storage.items).toEqual({ k: junk })
    expect(editor.errors.at(-1).message).toContain('until there is room')
    delete storage.items.k
    await editor.flush()
    expect(open(storage).items()).toEqual(['a'])
  })

  it('is not lost to a storage that fails halfway', async () => {
    const storage = withQuota(10_000, { k: junk })
    const editor = open(storage)
    await editor.ready
    const closed = new Error('Closed')
    storage.setItem.mockImplementationOnce((key, text) => void (storage.items[key] = text))
    storage.setItem.mockRejectedValueOnce(closed).mockRejectedValueOnce(closed)
    await editor.add('a').flush()
    await editor.add('b').flush()
    expect([storage.items['k.unreadable'], open(storage).items()]).toEqual([junk, ['a', 'b']])
  })
})

describe('a tab whose copy another tab has replaced', () => {
  const commands = [history.command('doc/patched', { record: false, dirty: true })]
  const scopes = { side: { track: ['ui.side?'] } }
  const start = () => createEditor(undefined, { restore: ['ui.selection'], commands, scopes })
  const visit = (storage) => open(storage, { include: ['ui.tabs'] }, start())
  const filled = () => after((editor) => editor.add('a'), { include: ['ui.tabs'] }, start())

  describe.each([
    ['a selection', (tab) => tab.edit((_, { ui }) => (ui.selection = 'a'))],
    ['an `include` path', (tab) => tab.edit((_, { ui }) => (ui.tabs = ['a']))],
    ['the active scope', (tab) => tab.dispatch(history.setActiveScope('side'))],
    ['a save', (tab) => tab.save()],
    ['a cancelled gesture', (tab) => tab.begin('Drag').add('b').cancel().save()],
    ['news from a server', (tab) => tab.theirs((doc) => (doc.seen = true))],
  ])('after %s', (_, click) => {
    it('leaves that copy alone, until it has an edit of its own', async () => {
      const storage = await filled()
      const [stale, busy] = [visit(storage), visit(storage)]
      await busy.add('busy').flush()
      await click(stale).flush()
      expect(visit(storage).items()).toEqual(['a', 'busy'])
      await stale.add('stale').flush()
      expect(visit(storage).items()).toEqual(['a', 'stale'])
    })

    it('would have written, had the copy been its own', async () => {
      const storage = await filled()
      const tab = visit(storage)
      await tab.add('b').flush()
      await click(tab).flush()
      expect(storage.setItem).toHaveBeenCalledTimes(2)
    })
  })

  it.each([
    ['an undo', (tab) => tab.undo(), []],
    [
      'a `dirty` edit',
      (tab) => tab.dispatch(edit((d) => d.items.push('b'), 'doc/patched')),
      ['a', 'b'],
    ],
  ])('writes after %s', async (_, work, items) => {
    const storage = await filled()
    const [stale, busy] = [visit(storage), visit(storage)]
    await busy.add('busy').flush()
    await work(stale).flush()
    expect(visit(storage).items()).toEqual(items)
  })

  it('does not flush its blank state over the first copy', async () => {
    const storage = createStorage()
    const [stale, busy] = [visit(storage), visit(storage)]
    await busy.add('busy').flush()
    await stale.flush()
    expect(visit(storage).items()).toEqual(['busy'])
  })
})

describe('forget', () => {
  it('removes the copy and those set aside, and nothing is written after it', async () => {
    const storage = createStorage({ k: 'junk', 'k.unreadable.3': 'older', other: 'kept' })
    const editor = open(storage)
    await editor.add('a').flush()
    await editor.add('b').forget()
    await editor.add('c').flush()
    await editor.stop()
    expect([storage.items, editor.items()]).toEqual([{ other: 'kept' }, ['a', 'b', 'c']])
  })

  it('outlasts a write that is under way', async () => {
    const [storage, slow] = [createStorage(), deferred()]
    const setItem = vi.fn((...args) => slow.promise.then(() => storage.setItem(...args)))
    const editor = open({ ...storage, setItem })
    const writing = editor.add('a').flush()
    await vi.waitFor(() => expect(setItem).toHaveBeenCalled())
    const forgetting = editor.forget()
    setTimeout(slow.resolve)
    await Promise.all([writing, forgetting])
    expect(storage.items).toEqual({})
  })

  it('cancels a load that is under way', async () => {
    const slow = delayed(await after((editor) => editor.add('secret')))
    const editor = open(slow).add('early')
    const forgetting = editor.forget()
    slow.answer()
    await forgetting
    expect([slow.items, editor.items()]).toEqual([{}, ['early']])
  })

  it('reports a storage that refuses', async () => {
    const editor = open({ ...createStorage(), removeItem: () => Promise.reject(new Error('No')) })
    await editor.forget()
    expect(editor.errors.map(({ message }) => message)).toEqual(['No'])
  })
})
