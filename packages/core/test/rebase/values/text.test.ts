import { describe, expect, it } from 'vitest'
import { command } from '../../../src'
import { createEditor } from '../../support/editor'

describe("others' changes to text", () => {
  const createWriter = (text, options = { text: ['doc.text'] }) => {
    const editor = createEditor({ text }, options)
    const typed = (text) => (doc) => (doc.text = text)
    return Object.assign(editor, {
      mine: (text) => editor.edit(typed(text)),
      their: (text) => editor.theirs(typed(text)),
      text: () => editor.doc().text,
    })
  }

  it('stay where your characters are removed around them', () => {
    const writer = createWriter('')
      .mine('hello world')
      .their('hello, world')
      .their('Oh, hello, world')
    expect(writer.undo().text()).toBe('Oh, ,')
    expect(writer.redo().text()).toBe('Oh, hello, world')
  })

  it('move the place where your deleted text comes back', () => {
    expect(createWriter('a big cat').mine('a cat').their('I saw a cat').undo().text()).toBe(
      'I saw a big cat',
    )
  })

  it('keep letters that look like yours', () => {
    expect(createWriter('').mine('tea').their('').their('team').undo().text()).toBe('team')
  })

  it('stay where one action put them close together', () => {
    const writer = createWriter('the  sat').mine('the cat sat').their('so the [cat] s-at')
    expect(writer.undo().text()).toBe('so the [] s-at')
  })

  it('stay inside a merged run', () => {
    const writer = createWriter('', {
      text: ['doc.text'],
      commands: [command(() => true, { merge: true })],
    })
    expect(
      writer.mine('ab').their('aXb').mine('aXbc').their('aXbYc').mine('aXbYcd').undo().text(),
    ).toBe('XY')
  })

  it('never meet half a surrogate pair', () => {
    expect(createWriter('😀').mine('😁').their('😂').undo().text()).toBe('😀😂')
  })

  it('stay beside an emoji that starts like yours', () => {
    expect(createWriter('ok 👍').mine('ok 👎').their('ok 👀👎').undo().text()).toBe('ok 👀👍')
  })

  it('follow a wildcard path, through items that move', () => {
    const editor = createEditor({ items: [{ id: 1, body: 'a' }] }, { text: ['doc.items.*.body'] })
    editor.edit((doc) => (doc.items[0].body = 'ab')).theirs((doc) => (doc.items[0].body = 'Xab'))
    editor.theirs((doc) => doc.items.unshift({ id: 2, body: 'ab' }))
    expect(
      editor
        .undo()
        .items()
        .map(({ body }) => body),
    ).toEqual(['ab', 'Xa'])
  })

  it.each(['#ff', 'long '.repeat(50)])('are never mixed into another string', (start) => {
    const writer = createWriter(`${start}0000`, {}).mine(`${start}ff00`).their(`${start}ffff`)
    expect(writer.undo().text()).toBe(`${start}ffff`)
  })
})
