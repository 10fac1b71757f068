import { describe, expect, it } from 'vitest'
import { withHistory } from '../../../src'
import { createEditor, replace } from '../../support/editor'

const ALL = Array.from({ length: 200 }, (_, index) => index + 1)
const HALF = ALL.filter((n) => n % 2)

const byId = (items) => Object.fromEntries(items.map((item) => [item.id, item]))
const record = (id) => ({ id, color: 'red' })
const names = (tags) => tags.map((tag) => `tag${tag}`)

const HOLDERS = {
  'an array': (cards) => cards,
  'an entity table': (cards) => ({ ids: cards.map(({ id }) => id), entities: byId(cards) }),
}

/** The fields of a card that has these tags, and the tags' records. */
const TAGS = {
  strings: (tags) => ({ fields: { tags: names(tags) } }),
  objects: (tags) => ({ fields: { tags: names(tags).map(record) } }),
  ids: (tags) => ({ fields: { tagIds: names(tags) }, records: byId(names(tags).map(record)) }),
  numbers: (tags) => ({ fields: { labels: [...tags] }, records: tags.map(record) }),
  'numbers that a checklist has too': (tags) => ({
    fields: { labels: [...tags], checklist: [{ id: 1, done: false }] },
    records: tags.map(record),
  }),
}

describe.each(Object.entries(HOLDERS))('of many cards in %s, half are deleted', (_, hold) => {
  describe.each(Object.entries(TAGS))('and tags are %s', (_, tagged) => {
    const board = (ids, tags) => ({
      cards: hold(ids.map((id) => ({ id, ...tagged(tags).fields }))),
      tags: tagged(tags).records ?? null,
    })
    const [withTag, withoutTag] = [(ids) => board(ids, [1, 2]), (ids) => board(ids, [2])]
    const deleteHalf = () => withHistory(replace(withoutTag(HALF)), { record: false })
    const removed = () => createEditor(withTag(ALL)).replace(withoutTag(ALL)).dispatch(deleteHalf())

    it('an undo gives a tag back to the rest, and a redo takes it again', () => {
      const editor = removed()
      expect(editor.undo().doc()).toEqual(withTag(HALF))
      expect(editor.redo().doc()).toEqual(withoutTag(HALF))
    })

    it('a revert gives a tag back to the rest', () => {
      expect(removed().revert(0).doc()).toEqual(withTag(HALF))
    })

    it('a redo adds a tag to the rest', () => {
      const editor = createEditor(withoutTag(ALL)).replace(withTag(ALL)).undo()
      expect(editor.dispatch(deleteHalf()).redo().doc()).toEqual(withTag(HALF))
    })
  })
})
