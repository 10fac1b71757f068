import 'fake-indexeddb/auto'
import { readFileSync } from 'node:fs'
import { parseMacro } from '@backstitch/core'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { colleagueEdited } from '../src/documents/documentActions'
import * as drawing from '../src/drawing/editing/slice'
import { stockShape } from '../src/drawing/model/create'
import { cut, deleted, editOf, pasted, selected, typed } from '../src/notes/noteSlice'
import * as tasks from '../src/tasks/tasksSlice'
import { square } from './drawing/drawingEditor'
import { createEditor } from './macroEditor'

vi.mock('../src/ui/notify')

const fixture = (name) =>
  parseMacro(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'))

/** Opens a note with its selection in brackets. */
function openNote(editor, marked) {
  editor.open('note', { text: marked.replace(/[[\]]/g, '') })
  editor.run(selected({ start: marked.indexOf('['), end: marked.indexOf(']') - 1 }))
}

/** Beside the arrows, `⌫` and `⌦`: `✂` cuts, `📋` pastes that, and `⏫` and `⏬` are a colleague. */
function press(editor, keys) {
  let clipboard = ''
  for (const key of keys) {
    const note = editor.state()
    const { start, end } = note.selection
    const step = Number(start === end)
    const edit = (action, text, from = start, to = end) =>
      editor.run(action(editOf(note, { start: from, end: to, text })))
    const moveTo = (caret) => editor.run(selected({ start: caret, end: caret }))
    const theirs = (text) =>
      editor.run(colleagueEdited({ ...editor.tab(), body: { content: { text } } }))
    const special = {
      '←': () => moveTo(start - step),
      '→': () => moveTo(end + step),
      '⌫': () => edit(deleted, '', start - step),
      '⌦': () => edit(deleted, '', start, end + step),
      '✂': () =>
        edit(cut, '', start, start + (clipboard = note.content.text.slice(start, end)).length),
      '📋': () => edit(pasted, clipboard),
      '⏫': () => theirs(`Their first line\n${note.content.text}`),
      '⏬': () => theirs(`${note.content.text}\nTheir last line`),
    }
    if (special[key]) special[key]()
    else edit(typed, key)
  }
}

function playOnNote(editor, macro, marked) {
  openNote(editor, marked)
  editor.play(macro)
  return editor.state().content.text
}

describe('a macro in a note', () => {
  it.each([
    ['wraps', 'an [apple] a', '←**→→→→→**', 'my [banana] too', 'my **banana** too'],
    ['wraps a shorter word', 'an [apple] a', '←(→→→→→)', 'my [fig] too', 'my (fig) too'],
    ['wraps from the end', 'an [apple] a', '→)←←←←←←(', 'my [banana] too', 'my (banana) too'],
    ['wraps a caret', 'an [apple] a', '←(→→→→→)', 'my []banana', 'my ()banana'],
    ['wraps by cut and paste', 'an [apple] a', '✂**📋**', 'my [fig] too', 'my **fig** too'],
    ['wraps as the caret did', 'an []apple a', '(→→→→→)', 'my [banana] too', 'my (banana) too'],
    ['wraps as it did backwards', 'an apple[] a', ')←←←←←←(', 'my [fig] too', 'my (fig) too'],
    ['prefixes', 'an [apple] a', '←un', 'my [banana] too', 'my unbanana too'],
    ['suffixes', 'an [apple] a', '→s!', 'my [banana] too', 'my bananas! too'],
    ['replaces', 'an [apple] a', 'pear', 'my [banana] too', 'my pear too'],
    ['deletes', 'an [apple] a', '⌫', 'my [banana] too', 'my  too'],
    ['deletes with a space', 'an [apple] a', '⌫⌦', 'my [banana] too', 'my too'],
    ['unwraps', 'an [*apple*] a', '←⌦→→→→→⌦', 'my [*banana*] too', 'my banana too'],
    ['trims only the selection', 'an [apple] a', '→⌫⌫⌫', 'my [ox] too', 'my  too'],
    ['types before a selection', 'an []apple', 'big ', 'my [fig] too', 'my big fig too'],
    ['types after a selection', 'an apple[]', '!', 'my [fig] too', 'my fig! too'],
    ['types inside what it typed', '[]', '()←x', 'my [fig] too', 'my (x)fig too'],
    ['deletes at any caret', 'an [apple] a', '→⌫', 'my fig[] too', 'my fi too'],
    ['stops at the start', 'abc[]', '⌫⌫⌫x', 'a[]b', 'xb'],
    ['splits no character', 'ab[]', '⌫x', '😀😀[]', '😀x'],
    ['ignores a colleague above', 'an [apple] a', '←⏫(⏫→→→→→)', 'my [fig] too', 'my (fig) too'],
    ['ignores a colleague below', 'an [apple] a', '←(⏬→→→→→)', 'my [fig] too', 'my (fig) too'],
  ])('%s', (_, recordedOn, keys, playedOn, expected) => {
    const editor = createEditor()
    openNote(editor, recordedOn)
    editor.record()
    press(editor, keys)
    expect(playOnNote(editor, editor.stop(), playedOn)).toBe(expected)
  })

  it('wraps the selection though it was stored without one', () => {
    const macro = fixture('wrap-v1.macro.json')
    expect(playOnNote(createEditor(), macro, 'my [banana] too')).toBe('my **banana** too')
  })

  /** A note in five parts. Each move says how they change, and which keys do that from where. */
  const MOVES = {
    open: (p, text) => [{ ...p, head: p.head + text }, p.left + p.head, text],
    openOutside: (p, text) => [{ ...p, head: text + p.head }, p.left, text],
    close: (p, text) => [{ ...p, tail: text + p.tail }, p.left + p.head + p.word, text],
    closeOutside: (p, text) => [
      { ...p, tail: p.tail + text },
      p.left + p.head + p.word + p.tail,
      text,
    ],
    eatLeft: (p) => [{ ...p, left: p.left.slice(0, -1) }, p.left, '⌫'],
    eatRight: (p) => [{ ...p, right: p.right.slice(1) }, p.left + p.head + p.word + p.tail, '⌦'],
    trimStart: (p) => [{ ...p, word: p.word.slice(1) }, p.left + p.head, '⌦'],
    trimEnd: (p) => [{ ...p, word: p.word.slice(0, -1) }, p.left + p.head + p.word, '⌫'],
  }

  it('does to any selection what its moves would have done there', () => {
    const letters = (minLength) =>
      fc.string({ unit: fc.constantFrom(...'ab *\n'), minLength, maxLength: 12 })
    const [long, none] = [letters(6), fc.constant('')]
    const parts = fc.record({ left: long, head: none, word: long, tail: none, right: long })
    const moves = fc.array(fc.tuple(fc.constantFrom(...Object.values(MOVES)), letters(1)), {
      minLength: 1,
      maxLength: 5,
    })
    const marked = (p) => `${p.left}[${p.word}]${p.right}`
    const property = fc.property(parts, parts, moves, (recorded, played, moves) => {
      const editor = createEditor()
      openNote(editor, marked(recorded))
      editor.record()
      const playedOn = marked(played)
      for (const [move, text] of moves) {
        const [next, { length: caret }, keys] = move(recorded, text)
        editor.run(selected({ start: caret, end: caret }))
        press(editor, keys)
        ;[recorded, played] = [next, move(played, text)[0]]
      }
      const { left, head, word, tail, right } = played
      expect(playOnNote(editor, editor.stop(), playedOn)).toBe(left + head + word + tail + right)
    })
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 150) })
  })
})

/** What a field holds after each key, as `text` is typed after `head`. */
const typing = (head, text, tail = '') =>
  [...text].map((_, index) => head + text.slice(0, index + 1) + tail)

function openTasks(editor, titles) {
  editor.open('tasks', { tasks: titles.map((title, id) => ({ id: `${id}`, title, done: false })) })
  editor.run(tasks.selected(titles.map((_, id) => `${id}`)))
}

function playOnTitles(editor, macro, titles) {
  openTasks(editor, titles)
  editor.play(macro)
  return editor.state().content.tasks.map(({ title }) => title)
}

function recordTitles(editor, first, later) {
  openTasks(editor, [first])
  editor.record()
  for (const title of later) {
    editor.run(tasks.renamed({ ids: ['0'], title }))
    editor.pause()
  }
  return editor.stop()
}

describe('a macro in a task list', () => {
  it.each([
    ['appends', 'Milk', typing('Milk', ' now'), ['Tea now', 'Old tax now']],
    ['prepends', 'Milk', typing('', 'Do ', 'Milk'), ['Do Tea', 'Do Old tax']],
    ['replaces', 'Milk', typing('', 'Done'), ['Done', 'Done']],
    ['replaces with the same words', 'Buy milk', typing('', 'Buy tea'), ['Buy tea', 'Buy tea']],
    ['replaces after Backspace', 'Ink', ['In', 'I', '', 'O', 'OK'], ['OK', 'OK']],
    ['replaces by a paste', 'Milk', ['Mail'], ['Mail', 'Mail']],
    ['takes a word from those that have it', 'Old milk', ['milk'], ['Tea', 'tax']],
    ['swaps a word', 'Old milk', typing('', 'New', ' milk'), ['Tea', 'New tax']],
    ['changes both ends', 'Old milk', ['milk', 'milk!'], ['Tea!', 'tax!']],
    ['forgets a corrected slip', 'Milk', ['Mil', 'Milk', 'Milk!'], ['Tea!', 'Old tax!']],
  ])('%s', (_, first, later, expected) => {
    const editor = createEditor()
    const macro = recordTitles(editor, first, later)
    expect(playOnTitles(editor, macro, ['Tea', 'Old tax'])).toEqual(expected)
    expect(editor.entries()).toHaveLength(1)
  })

  it('puts around any titles what was typed around one', () => {
    const text = (units, minLength) => fc.string({ unit: fc.constantFrom(...units), minLength })
    const titles = fc.array(text('ab (', 0), { minLength: 1, maxLength: 3 })
    const added = text('xy ()', 0)
    const property = fc.property(
      text('ab', 1),
      added,
      added,
      titles,
      (first, head, tail, others) => {
        fc.pre(head + tail !== '')
        const editor = createEditor()
        const macro = recordTitles(editor, first, [
          ...typing('', head, first),
          ...typing(head + first, tail),
        ])
        expect(playOnTitles(editor, macro, others)).toEqual(
          others.map((each) => head + each + tail),
        )
      },
    )
    fc.assert(property, { seed: 1, numRuns: 50 })
  })

  it('repeats a macro that was played while it was recorded', () => {
    const editor = createEditor()
    const once = recordTitles(editor, 'Milk', ['Milk!'])
    openTasks(editor, ['Milk', 'Tea'])
    editor.record()
    editor.play(once)
    editor.play(once)
    expect(playOnTitles(editor, editor.stop(), ['Tax'])).toEqual(['Tax!!'])
  })

  it('sets the title if it was stored without the one that it replaced', () => {
    const macro = fixture('rename-v1.macro.json')
    expect(playOnTitles(createEditor(), macro, ['Tea'])).toEqual(['Done'])
  })
})

describe('a macro in a drawing', () => {
  const label = (id, text) => ({ ...stockShape('text', { x: 0, y: 0 }), id, text, name: text })

  it('adds to the text and the name of each selected shape, and to texts in a group', () => {
    const editor = createEditor()
    const group = { type: 'group', id: 'g', name: 'Pair', shapes: [label('c', 'Sky'), square('d')] }
    editor.open('drawing', { shapes: [label('a', 'Boat'), label('b', 'Sea'), group] })
    editor.record()
    editor.run(...typing('Boat', '!?').map((text) => drawing.textEdited({ ids: ['a'], text })))
    editor.run(drawing.shapesRenamed({ ids: ['a'], name: 'My Boat' }))
    editor.run(drawing.textEdited({ ids: ['a'], text: '¡Boat!?' }), drawing.selected(['b', 'g']))
    editor.play(editor.stop())
    expect(editor.state().content.shapes.slice(1)).toMatchObject([
      { text: '¡Sea!?', name: 'My Sea' },
      { name: 'My Pair', shapes: [{ text: '¡Sky!?', name: 'Sky' }, square('d')] },
    ])
  })

  it('turns several shapes about one centre, however many steps the drag took', () => {
    const turned = (angles) => {
      const editor = createEditor()
      editor.open('drawing', {
        shapes: [square('a'), square('b', 200, 0, 20), square('c', 400, 90)],
      })
      editor.record()
      editor.run(
        ...angles.map((angle) =>
          drawing.shapesRotated({ ids: ['a'], angle, pivot: { x: 50, y: 50 } }),
        ),
      )
      editor.run(drawing.selected(['b', 'c']))
      editor.play(editor.stop())
      return editor.state().content.shapes.flatMap(({ x, y }) => [x, y])
    }
    expect(turned([30, 30, 30])).toEqual(turned([90]).map((value) => expect.closeTo(value, 1)))
  })
})
