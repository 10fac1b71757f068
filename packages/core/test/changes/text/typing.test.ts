// Which characters an edit of running text has touched, where the two texts leave that open.
import { describe, expect, it } from 'vitest'
import {
  command,
  exportHistory,
  flushEffects,
  importHistory,
  mergeChanges,
  pauseRecording,
  resumeRecording,
  runEffects,
  withHistory,
} from '../../../src'
import { createEditor, replace } from '../../support/editor'

function createWriter(start = '', options = {}) {
  const editor = createEditor(start, { text: ['doc'], ...options })
  const put = (at, text, overrides, remove = 0) => {
    const doc = editor.doc()
    editor.dispatch(
      withHistory(replace(doc.slice(0, at) + text + doc.slice(at + remove)), overrides),
    )
    return editor
  }
  const type = (at, text, overrides) => {
    for (const [index, key] of [...text].entries()) put(at + index, key, overrides)
    return editor
  }
  return Object.assign(editor, { put, type })
}

const THEIRS = { record: false }
const ONE_ENTRY = { merge: 'run' }

describe('a key that is typed beside the same character', () => {
  it.each([
    ['a bullet above yours', '- milk', 0, '- eggs\n'],
    ['a bullet between yours', '- milk\n- tea', 7, '- eggs\n'],
    ['a bullet after a press of Enter', '- milk\n- tea', 6, '\n- eggs'],
    ['a word before one that starts alike', 'the cat', 4, 'cute '],
    ['a word after a press of Space', 'the cat', 3, ' cute'],
    ['a word that ends as the next begins', 'a tea', 2, 'hot '],
    ['a name in brackets', 'f(bar)', 2, 'baz, '],
  ])('is theirs in %s', (_, yours, at, theirs) => {
    const writer = createWriter().type(0, yours, ONE_ENTRY).type(at, theirs, THEIRS)
    const both = writer.doc()
    expect(writer.undo().doc()).toBe(theirs)
    expect(writer.redo().doc()).toBe(both)
    expect(createWriter().type(0, yours, THEIRS).type(at, theirs, ONE_ENTRY).undo().doc()).toBe(
      yours,
    )
  })

  it('is a later entry’s when you revert the word beside it', () => {
    const writer = createWriter()
    for (const [at, word] of [
      [0, 'the '],
      [4, 'cat '],
      [8, 'sat'],
      [4, 'cute '],
    ]) {
      writer.type(at, word, { merge: word })
    }
    expect(writer.revert(1).doc()).toBe('the cute sat')
  })

  it('goes on from their last, though you have undone something in between', () => {
    const writer = createWriter().put(0, 'tea').put(0, 'Oh, ').type(4, 'ho', THEIRS).undo()
    expect(writer.type(2, 't ', THEIRS).undo().doc()).toBe('hot ')
  })

  it('is yours in a gesture that is cancelled', () => {
    const writer = createWriter().begin('Type').type(0, '- milk').type(0, '- eggs\n', THEIRS)
    expect(writer.type(13, '!').cancel().doc()).toBe('- eggs\n')
  })

  it('is a later entry’s when the server refuses several keys before it', async () => {
    const effect = ({ action }) =>
      action.meta.undoHistory.label ? Promise.reject(new Error('No')) : undefined
    const writer = createWriter('', { commands: [command('doc/replaced', { effect })] })
    runEffects(writer.store)
    writer.type(0, '- milk', { label: 'Refused' }).type(0, '- eggs\n', {})
    await flushEffects(writer.store)
    expect(writer.doc()).toBe('- eggs\n')
  })

  it('is still theirs after an export', () => {
    const { store } = createWriter().put(0, '- milk').type(0, '- eggs\n', THEIRS)
    const opened = createWriter().dispatch(importHistory(exportHistory(store.getState())))
    expect(opened.undo().doc()).toBe('- eggs\n')
  })
})

describe('a whole line', () => {
  it('is pasted whole', () => {
    expect(createWriter().put(0, '- milk\n').put(0, '- mint\n', THEIRS).undo().doc()).toBe(
      '- mint\n',
    )
  })

  it('is deleted whole', () => {
    const writer = createWriter('- milk\n').put(0, '- mint\n').put(0, '', THEIRS, 7)
    expect(writer.undo().doc()).toBe('- milk\n')
  })

  it('gets its end back behind the word that they have replaced', () => {
    const writer = createWriter('a cat sleeps').put(5, '', {}, 7).put(2, 'horse', THEIRS, 3)
    expect(writer.undo().doc()).toBe('a horse sleeps')
  })

  it('comes back whole', () => {
    const writer = createWriter('- milk\n- mint\n').put(0, '', {}, 7).put(2, 'fresh ', THEIRS)
    expect(writer.undo().doc()).toBe('- milk\n- fresh mint\n')
  })
})

describe('caret', () => {
  // By their looks, their "ab" in "abab" is the second.
  const afterTheirs = (overrides, options = {}) =>
    createWriter('xy', options)
      .put(1, 'ab')
      .put(1, 'ab', overrides)
      .put(3, '-', THEIRS)
      .undo()
      .doc()

  it('says which characters an unrecorded edit has put in', () => {
    expect(afterTheirs(THEIRS)).toBe('x-aby')
    expect(afterTheirs({ ...THEIRS, caret: 3 })).toBe('xab-y')
  })

  it('comes from the rule, unless withHistory gives another', () => {
    const commands = [
      command('doc/replaced', { caret: ({ doc }) => (doc === 'xababy' ? 3 : null) }),
    ]
    expect(afterTheirs(THEIRS, { commands })).toBe('xab-y')
    expect(afterTheirs({ ...THEIRS, caret: 5 }, { commands })).toBe('x-aby')
  })

  it('says which characters your edit has put in', () => {
    const writer = createWriter('xaby').put(1, 'ab', { caret: 3 }).put(3, '-', THEIRS)
    expect(writer.undo().doc()).toBe('x-aby')
  })

  it('counts while recording is paused', () => {
    const writer = createWriter('xy').put(1, 'ab').dispatch(pauseRecording())
    writer.put(1, 'ab', { caret: 3 }).put(3, '-').dispatch(resumeRecording())
    expect(writer.undo().doc()).toBe('xab-y')
  })

  it('says that a word was replaced, though the new one ends alike', () => {
    expect(
      createWriter()
        .put(0, 'a world')
        .put(2, 'bold', { ...THEIRS, caret: 6 }, 5)
        .undo()
        .doc(),
    ).toBe('bold')
  })

  it.each([0, 2, -1, 7, 2.5, NaN, '3', null])(
    'is ignored if it is %j, which does not fit',
    (caret) => {
      expect(afterTheirs({ ...THEIRS, caret })).toBe('x-aby')
    },
  )

  it('is ignored in the middle of an emoji', () => {
    const writer = createWriter()
      .put(0, '😀')
      .put(0, '🈀', { ...THEIRS, caret: 1 }, 2)
    expect(writer.undo().doc()).toBe('🈀')
  })

  it('must be a function in a rule', () => {
    expect(() => command('typed', { caret: 3 })).toThrow(/`caret` is 3. Give a function/)
  })
})

it('compares texts whose emoji start alike without running out of stack', () => {
  const texts = ['😀a', '😁😀ba', '😁a😀', 'a😁', '😀😁😀b', '😁b']
  for (const [from, to] of texts.flatMap((one) => texts.map((other) => [one, other]))) {
    const writer = createWriter(from).replace(to)
    expect([writer.undo().doc(), writer.redo().doc()]).toEqual([from, to])
  }
})

describe('mergeChanges', () => {
  it.each([
    ['cat', 'horse', 'dog', 'horse'],
    ['a cat sat', 'a horse sat', 'Oh, a dog sat', 'Oh, a horse sat'],
    ['a cat sat', 'a bat sat', 'a car sat', 'a bat sat'],
    ['a cat sat', 'a cart sat', 'a dog sat', 'a cart sat'],
    ['a cat sat', 'a dog sat', 'a cart sat', 'a dog sat'],
    ['a big cat', 'a big horse', 'a pup', 'a big horse'],
    ['one cat sat', 'one cow sat', 'one sat', 'one cow sat'],
    ['one cat sat', 'one sat', 'one cow sat', 'one sat'],
    ['the cat sat', 'the horse sat', 'the cats sat', 'the horse sat'],
    ['the cat sat', 'the cats sat', 'the dog sat', 'the cats sat'],
    ['the cat sat', 'the horse sat', 'the big cat, too, sat', 'the big horse, too, sat'],
    ['foo_bar_baz', 'x_bar_baz', 'foo_bar_y', 'x_bar_y'],
    ['a cat sat', 'a dog sat', 'a dog sat', 'a dog sat'],
    ['a cat', 'a big cat', 'a big cat', 'a big cat'],
    ['the cat sat down', 'the dog sat down', 'the cat lay down', 'the dog lay down'],
    ['- milk\n', '- mint\n- milk\n', '- oat milk\n', '- mint\n- oat milk\n'],
    ['我喜欢猫和鱼', '你喜欢猫和鱼', '我喜欢猫和狗', '你喜欢猫和狗'],
  ])('makes of %j, our %j and their %j: %j', (base, ours, theirs, expected) => {
    const [a, b, c] = [base, ours, theirs].map((body) => ({ body }))
    expect(mergeChanges(a, b, c, { text: ['body'] }).body).toBe(expected)
  })
})
