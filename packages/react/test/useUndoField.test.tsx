// Scrolling, real input methods and real keys are in tools/browsers.
import { baseUndoHistory, command, jump, redo, selectEntries, undo } from '@backstitch/core'
import { undoHistory, withHistory } from '@backstitch/core'
import { configureStore } from '@reduxjs/toolkit'
import { act, fireEvent, render, screen } from '@testing-library/react'
import fc from 'fast-check'
import { StrictMode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { useUndoField, useUndoShortcuts } from '../src'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const changed = (fields) => ({ type: 'changed', fields })
const theirs = (fields) => withHistory(changed(fields), { record: false })
const reducer = (state, { type, fields }) =>
  type === 'changed' ? { form: { ...state.form, ...fields } } : state

function Field({ name, as: Tag = 'input', clean = (text) => text, ...props }) {
  const dispatch = useDispatch()
  const value = useSelector((state) => state.form[name])
  const field = useUndoField(value, (text) => dispatch(changed({ [name]: clean(text) })))
  return <Tag aria-label={name} {...field} {...props} />
}

function Form() {
  useUndoShortcuts()
  return (
    <>
      <button>Elsewhere</button>
      <Field name="title" />
      <Field name="body" as="textarea" />
      <Field name="code" clean={(text) => text.toUpperCase()} />
      <Field name="email" type="email" />
    </>
  )
}

function show(first = {}, enhancer = undoHistory({ track: ['form'], text: ['form.*'] })) {
  const store = configureStore({
    reducer,
    preloadedState: { form: { title: '', body: '', code: '', email: '', n: 0, ...first } },
    middleware: () => [],
    enhancers: (defaults) => defaults().concat(enhancer),
  })
  const view = render(<Provider store={store} children={<Form />} />, { wrapper: StrictMode })
  return {
    ...view,
    send: (...actions) => actions.forEach((action) => act(() => void store.dispatch(action))),
    labels: () => selectEntries(store.getState()).map(({ label }) => label),
  }
}

const field = (name) => screen.getByLabelText(name)
const leave = () => screen.getByRole('button').focus()

/** Leaves the field with this text, and the caret at the `|`. */
function type(name, marked) {
  const caret = marked.indexOf('|')
  const target = { value: marked.replace('|', ''), selectionStart: caret, selectionEnd: caret }
  field(name).focus()
  fireEvent.input(field(name), { target })
}

/** The focused field and its text, with `|` at each end of the selection. */
function focused() {
  const { value, selectionStart: start, selectionEnd: end } = document.activeElement
  const selected = end > start ? `${value.slice(start, end)}|` : ''
  const name = document.activeElement.getAttribute('aria-label')
  return name && `${name}: ${value.slice(0, start)}|${selected}${value.slice(end)}`
}

it('sends its keys to the store', () => {
  show()
  type('title', 'Hi|')
  fireEvent.keyDown(field('title'), { key: 'z', ctrlKey: true })
  expect(focused()).toBe('title: |')
})

describe('an undo and a redo', () => {
  it.each([
    ['one |three', 'one two |three'],
    ['one two| three', 'one| three'],
    ['one two| three', 'one 2| three'],
    ['|aaa', 'a|aaa'],
    ['a|aa', 'aa|aa'],
    ['ha ha |ha', 'ha |ha'],
    ['a😀|b', 'a😁|b'],
    ['a\u{1F600}|b', 'a\u{1FA00}|b'],
    ['1\n|3', '1\n2\n|3'],
  ])('bring focus and caret to what changed: %j and %j', (before, after) => {
    const { send } = show({ body: before.replace('|', '') })
    type('body', after)
    leave()
    send(undo())
    expect(focused()).toBe(`body: ${before}`)
    leave()
    send(redo())
    expect(focused()).toBe(`body: ${after}`)
  })

  it.each([
    ['one |three', 'one two three'],
    ['one|', 'one two three'],
    ['a\u{1F600}|b', 'a\u{1FA00}b'],
  ])('find the place when the caret has left it: %j and %j', (before, after) => {
    const { send } = show({ body: before.replace('|', '') })
    type('body', `|${after}`)
    send(undo())
    expect(focused()).toBe(`body: ${before}`)
  })

  it('follow the entries from field to field', () => {
    const { send } = show({ title: 'ac', body: 'xz' })
    type('title', 'ab|c')
    type('body', 'xy|z')
    const seen = [undo(), undo(), redo(), redo()].map((action) => (send(action), focused()))
    expect(seen).toEqual(['body: x|z', 'title: a|c', 'title: ab|c', 'body: xy|z'])
  })

  it('go to the focused one of several fields, and else to the first', () => {
    const { send } = show()
    send(changed({ title: 'a', body: 'b', code: 'C' }))
    field('body').focus()
    send(undo())
    expect(focused()).toBe('body: |')
    field('email').focus()
    send(redo())
    expect(focused()).toBe('title: a|')
  })

  it('focus a field that has no caret to set', () => {
    const { send } = show()
    send(changed({ email: 'a@b.c' }), undo())
    expect(document.activeElement).toBe(field('email'))
  })

  it('count a line end in the store as the field does', () => {
    const { send } = show({ body: 'a\r\nb\r\nc' })
    send(changed({ body: 'a\r\n\r\nc' }), undo())
    expect(focused()).toBe('body: a\nb|\nc')
  })
})

describe('the focus stays', () => {
  it.each([
    ['a jump', [changed({ title: 'a' }), jump(0)]],
    ["a colleague's edit", [theirs({ title: 'a' })]],
    ['an undo of something else', [changed({ n: 1 }), undo()]],
    ['an edit right after such an undo', [changed({ n: 1 }), undo(), changed({ title: 'a' })]],
  ])('through %s', (_, actions) => {
    const { send } = show()
    leave()
    send(...actions)
    expect(document.activeElement).toBe(screen.getByRole('button'))
  })

  it("through a colleague's edit that comes after an undo", () => {
    const { send } = show()
    leave()
    send(changed({ n: 1 }), undo())
    vi.advanceTimersByTime(0)
    send(theirs({ title: 'a' }))
    expect(focused()).toBe(null)
  })
})

describe('the selection stays with its text', () => {
  it.each([
    ['zero one two three', 'zero one |two| three'],
    ['one two three four', 'one |two| three four'],
    ['two three', '|two| three'],
    ['one', 'one|'],
  ])('when a colleague writes %j', (text, expected) => {
    const { send } = show({ body: 'one two three' })
    field('body').focus()
    field('body').setSelectionRange(4, 7, 'backward')
    send(theirs({ body: text }))
    expect([focused(), field('body').selectionDirection]).toEqual([`body: ${expected}`, 'backward'])
  })

  it('when the app changes what was typed', () => {
    show({ code: 'AC' })
    type('code', 'Ab|C')
    expect(focused()).toBe('code: AB|C')
  })
})

it.each([
  ['a|a', '-a'],
  ['aa|', 'a-'],
])('tells the history which of two equal letters was typed: %j', (typed, expected) => {
  const { send } = show({ title: 'a' })
  type('title', typed)
  send(theirs({ title: 'a-a' }), undo())
  expect(field('title').value).toBe(expected)
})

describe.each([
  ['undoHistory', undoHistory],
  ['the base, with no plugin', baseUndoHistory],
])('on %s', (_, enhancer) => {
  const commands = [command('changed', { label: 'Typing', merge: true })]
  function compose(...stages) {
    field('body').focus()
    fireEvent.compositionStart(field('body'))
    for (const stage of stages.slice(0, -1)) {
      type('body', stage)
      vi.advanceTimersByTime(5000)
    }
    // Firefox sends the last text after the end.
    fireEvent.compositionEnd(field('body'))
    type('body', stages.at(-1))
  }

  it('each composition is one entry, however long it takes', () => {
    const { send, labels } = show({}, enhancer({ track: ['form'], commands }))
    compose('n|', 'に|', 'にほん|', '日本|')
    compose('日本g|', '日本ご|', '日本語|')
    vi.advanceTimersByTime(0)
    type('body', '日本語!|')
    expect(labels()).toEqual(['Typing', 'Typing', 'Typing'])
    const seen = [1, 2, 3].map(() => (send(undo()), field('body').value))
    expect(seen).toEqual(['日本語', '日本', ''])
  })
})

it('makes no entry of a composition that is given up', () => {
  const { labels } = show()
  field('body').focus()
  fireEvent.compositionStart(field('body'))
  for (const stage of ['n|', 'に|', '|']) type('body', stage)
  fireEvent.compositionEnd(field('body'))
  expect(labels()).toEqual([])
})

describe('a random session', () => {
  const pieces = fc.array(fc.constantFrom('a', 'aa', 'ab', ' ', '😀', '😁'), { maxLength: 2 })
  const name = fc.constantFrom('title', 'body')
  const step = fc.oneof(
    fc.record({ name, at: fc.nat(9), count: fc.nat(2), pieces }),
    fc.constantFrom('undo', 'redo'),
  )

  /** Gives the entry that it should make, if any. */
  function edit({ name, at, count, pieces }) {
    const letters = [...field(name).value]
    const [head, gone] = [at, count].map((length) => letters.splice(0, length).join(''))
    const [put, tail] = [pieces.join(''), letters.join('')]
    if (gone === put) return
    type(name, `${head}${put}|${tail}`)
    return { name, head, tail, gone, put }
  }

  function expectStep({ name, head, tail }, gone, put, take) {
    const wasThere = field(name).selectionEnd === head.length + gone.length
    take()
    const { value, selectionStart: caret } = field(name)
    expect([document.activeElement, value]).toEqual([field(name), head + put + tail])
    // Equal letters may leave a choice of places, but nothing after any of them has changed.
    const rest = value.slice(caret)
    expect([(head + gone + tail).endsWith(rest), rest.isWellFormed()]).toEqual([true, true])
    if (wasThere && !(gone && put)) expect(rest).toBe(tail)
  }

  function play(steps) {
    const { send, unmount } = show()
    const [entries, undone] = [[], []]
    for (const each of steps) {
      if (each === 'undo' && entries.length) {
        undone.push(entries.pop())
        expectStep(undone.at(-1), undone.at(-1).put, undone.at(-1).gone, () => send(undo()))
      } else if (each === 'redo' && undone.length) {
        entries.push(undone.pop())
        expectStep(entries.at(-1), entries.at(-1).gone, entries.at(-1).put, () => send(redo()))
      } else if (each.name) {
        const entry = edit(each)
        if (entry) entries.push(entry)
        if (entry) undone.length = 0
      }
    }
    unmount()
  }

  it('shows each undo and redo in its field, with the caret where it ends', () => {
    fc.assert(fc.property(fc.array(step, { size: 'medium' }), play), { seed: 1, numRuns: 30 })
  })
})
