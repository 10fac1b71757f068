// The code of docs/rich-text.md, as it stands there, in StrictMode.
import { describe } from 'vitest'
import { inOneBrowser, test as base } from './fixtures.js'
import { Model, seededPicker } from './richTextModel.js'

const KEYS = { Undo: 'Control+z', Redo: 'Control+Shift+Z' }

/** Runs in the page. Clicks would count as double ones, since the clock stands still. */
function focusEnd(place) {
  const field = document.querySelector('input')
  if (place === 'field') {
    field.focus()
    return field.setSelectionRange(field.value.length, field.value.length)
  }
  const { editor } = document.querySelector('.tiptap')
  editor.commands.setTextSelection(editor.state.doc.content.size)
  editor.view.focus()
}

const test = base.extend({
  user: ({ tab }, use) =>
    use({
      async type(place, text) {
        await tab.run(focusEnd, place)
        await tab.type(text)
      },
      /** `name` is Undo or Redo, and `from` the place that has the focus, or `'button'`. */
      async ask(name, from) {
        if (from === 'button') return tab.click('button', { text: name })
        await tab.run(focusEnd, from)
        await tab.press(KEYS[name])
      },
    }),
})

const testOnce = inOneBrowser(test)

const onEditor = (tab, command, ...args) =>
  tab.run(
    (command, args) => void document.querySelector('.tiptap').editor.commands[command](...args),
    command,
    args,
  )

describe('an editor that keeps its stack', () => {
  base.beforeEach(({ editors }) => editors.show('PostForm'))

  test('undoes and redoes in order with the form, from anywhere', async ({ user, editors }) => {
    // No time passes, so only the form's edit parts the editor's two.
    await user.type('field', 'ab')
    await user.type('editor', 'cd')
    await user.type('field', 'ef')
    await user.type('editor', 'gh')
    const shown = [
      { field: '', editor: '' },
      { field: 'ab', editor: '' },
      { field: 'ab', editor: 'cd' },
      { field: 'abef', editor: 'cd' },
      { field: 'abef', editor: 'cdgh' },
    ]
    for (const from of ['editor', 'field', 'button']) {
      for (const [name, positions] of Object.entries({ Undo: [3, 2, 1, 0], Redo: [1, 2, 3, 4] })) {
        for (const applied of positions) {
          await user.ask(name, from)
          await editors.expect({ ...shown[applied], applied }, `${name} from the ${from}`)
        }
      }
    }
  })

  testOnce(
    'redoes nothing that an edit in the form has replaced',
    async ({ tab, user, editors }) => {
      await user.type('editor', 'a')
      await editors.pause()
      await user.type('editor', 'b')
      await user.ask('Undo', 'editor')
      await user.type('field', 'c')
      // Tiptap still has "b" to redo.
      await user.ask('Redo', 'editor')
      await onEditor(tab, 'redo')
      await editors.expect({ field: 'c', editor: 'a', applied: 2, undone: 0 })
      for (const name of ['Undo', 'Undo', 'Redo', 'Redo', 'Redo']) await user.ask(name, 'editor')
      await editors.expect({ field: 'c', editor: 'a', applied: 2, undone: 0 })
    },
  )

  testOnce('is dirty after a keystroke that follows a save at once', async ({ user, editors }) => {
    await user.type('editor', 'a')
    await editors.dispatch('markSaved')
    await user.type('editor', 'b')
    await editors.expect({ editor: 'ab', isDirty: true })
    await user.ask('Undo', 'editor')
    await editors.expect({ editor: 'a', isDirty: false })
  })

  test('makes one entry of a slow composition', async ({ tab, user, editors }) => {
    await user.type('field', 'a')
    await tab.run(focusEnd, 'editor')
    await tab.composeAccentedE(() => editors.expect({ editor: '´' }).then(editors.pause))
    await editors.expect({ editor: 'é', applied: 2 })
    await user.ask('Undo', 'editor')
    await editors.expect({ field: 'a', editor: '', applied: 1 })
    await user.ask('Redo', 'field')
    await editors.expect({ field: 'a', editor: 'é', applied: 2 })
  })

  // Tiptap drops its oldest 21 steps when it has 121.
  for (const [whose, limit, lost] of [
    ["the store's", 100, 30],
    ["Tiptap's", 1000, 21],
  ]) {
    testOnce(`stays in step beyond ${whose} limit`, async ({ tab, editors }) => {
      await editors.dispatch('setLimit', limit)
      await tab.run(() => {
        for (let steps = 0; steps < 130; steps++) {
          window.app.pause()
          document.querySelector('.tiptap').editor.commands.insertContent('x')
        }
      })
      const length = Math.min(limit, 130)
      for (const applied of [length - 1, 0, length - 100, length - 99, length]) {
        await editors.dispatch('jump', applied)
        const editor = 'x'.repeat(Math.max(lost, 130 - length + applied))
        await editors.expect({ editor, applied, undone: length - applied })
      }
    })
  }

  testOnce('keeps the entries of an unmounted editor from the next', async ({ user, editors }) => {
    await user.type('field', 'a')
    await user.type('editor', 'b')
    await editors.show('PostForm')
    await user.type('editor', 'c')
    const steps = [
      ['Undo', { field: 'a', editor: '', applied: 2 }],
      ['Undo', { field: 'a', editor: '', applied: 1 }],
      ['Undo', { field: '', editor: '', applied: 0 }],
      ['Redo', { field: 'a', editor: '', applied: 1 }],
      ['Redo', { field: 'a', editor: '', applied: 2 }],
      ['Redo', { field: 'a', editor: 'c', applied: 3 }],
    ]
    for (const [name, shown] of steps) {
      await user.ask(name, 'editor')
      await editors.expect(shown)
    }
  })

  testOnce(
    'takes back no other step for a revert of an older one',
    async ({ tab, user, editors }) => {
      await user.type('editor', 'a')
      await editors.pause()
      await user.type('editor', 'b')
      await editors.dispatch('revert', await tab.run(() => window.app.entryIds()[0]))
      await editors.expect({ editor: 'ab' })
    },
  )

  testOnce(
    'makes no step of its own in a text that ends in a heading',
    async ({ tab, user, editors }) => {
      // Tiptap adds a paragraph to such a text with the first transaction of any kind.
      await tab.run(() => {
        const chain = document.querySelector('.tiptap').editor.chain()
        chain
          .setMeta('addToHistory', false)
          .setMeta('skipTrailingNode', true)
          .setContent('<h1>a</h1>')
          .run()
      })
      await user.type('field', 'bc')
      await editors.expect({ field: 'bc', editor: 'a', applied: 1 })
    },
  )

  const seed = Number(process.env.SEED ?? 1)

  testOnce(`agrees with a model in a random session (seed ${seed})`, async ({ user, editors }) => {
    const LIMIT = 6
    const pick = seededPicker(seed)
    const model = new Model(LIMIT)
    await editors.dispatch('setLimit', LIMIT)
    async function type(place) {
      const letter = pick('abcdefgh')
      model.type(place, letter)
      await user.type(place, letter)
    }
    async function move(name, by) {
      model.move(by)
      await user.ask(name, pick(['field', 'editor', 'button']))
    }
    const acts = {
      field: () => type('field'),
      editor: () => type('editor'),
      pause: () => (model.pause(), editors.pause()),
      undo: () => move('Undo', -1),
      redo: () => move('Redo', 1),
    }
    const odds = 'field field editor editor editor pause undo undo undo redo redo'.split(' ')
    const done = []
    while (done.length < 150) {
      const act = pick(odds)
      done.push(act)
      await acts[act]()
      await editors.expect(model.read(), done.join(' '))
    }
  })
})

describe('content in the store', () => {
  base.beforeEach(({ editors }) => editors.show('StoredEditor'))

  test('is undone and redone, also after a new mount', async ({ tab, user, editors }) => {
    await user.type('editor', 'ab ')
    await editors.pause()
    await tab.type('cd')
    await editors.expect({ editor: 'ab cd', applied: 2 })
    await editors.show('StoredEditor')
    await user.ask('Undo', 'editor')
    await editors.expect({ editor: 'ab ', applied: 1, undone: 1 })
    await user.ask('Redo', 'editor')
    await editors.expect({ editor: 'ab cd', applied: 2, undone: 0 })
    // The caret has kept its offset.
    await tab.type('e')
    await editors.expect({ editor: 'ab ecd', applied: 3 })
  })

  test('makes one entry of a slow composition', async ({ tab, user, editors }) => {
    await tab.run(focusEnd, 'editor')
    await tab.composeAccentedE(() => editors.expect({ editor: '´' }).then(editors.pause))
    await editors.expect({ editor: 'é', applied: 1 })
    await user.ask('Undo', 'editor')
    await editors.expect({ editor: '', applied: 0 })
  })
})
