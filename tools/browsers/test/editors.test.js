// The undo keys in real rich-text editors, whose text is in the store.
import { describe } from 'vitest'
import { inOneBrowser, test } from './fixtures.js'

const testOnce = inOneBrowser(test)

/** Runs in the page. A browser offers Redo only after an undo of its own, which never happens here. */
function chooseRedo() {
  const init = { inputType: 'historyRedo', bubbles: true, cancelable: true }
  document.activeElement.dispatchEvent(new InputEvent('beforeinput', init))
}

describe.each(['Tiptap', 'Lexical'])('%s', (name) => {
  async function typeAbc({ tab, editors }, props) {
    await editors.show('MarkedEditor', { name, ...props })
    await tab.click('[contenteditable]')
    await tab.type('abc')
    await editors.expect({ editor: 'abc', applied: 3 })
  }

  // An undo of the editor's own would take back all three letters, and be a new entry in the store.
  for (const [own, hasHistory] of Object.entries({ off: false, on: true })) {
    test(`menu and keys go to the store once, with its history ${own}`, async ({
      tab,
      editors,
    }) => {
      await typeAbc({ tab, editors }, { hasHistory })
      const steps = [
        [() => tab.menuCommand('undo'), 'ab'],
        [() => tab.run(chooseRedo), 'abc'],
        [() => tab.press('Control+z'), 'ab'],
        [() => tab.press('Control+z'), 'a'],
        [() => tab.press('Control+Shift+Z'), 'ab'],
        [() => tab.press('Control+y'), 'abc'],
      ]
      for (const [act, editor] of steps) {
        await act()
        await editors.expect({ editor, applied: editor.length, undone: 3 - editor.length })
      }
    })
  }

  for (const keepsBy of ['preventDefault', 'stopPropagation']) {
    test(`the app's onKeyDown keeps a key by ${keepsBy}`, async ({ tab, editors }) => {
      await typeAbc({ tab, editors }, { keepsBy })
      await tab.press('Control+z')
      await editors.expect({ editor: 'abc', applied: 3, undone: 0 })
      await tab.menuCommand('undo')
      await editors.expect({ editor: 'ab', applied: 2, undone: 1 })
    })
  }

  const leftAlone = {
    'is marked native': { mark: 'native' },
    'has no shortcuts': { enabled: false },
  }
  for (const [which, props] of Object.entries(leftAlone)) {
    testOnce(`an editor that ${which} keeps its own undo`, async ({ tab, editors }) => {
      await typeAbc({ tab, editors }, { hasHistory: true, ...props })
      await tab.press('Control+z')
      await editors.expect({ applied: 4, undone: 0 })
    })
  }

  test('one undo too many in a plain field leaves the editor alone', async ({ tab, editors }) => {
    await typeAbc({ tab, editors }, { hasHistory: true })
    await tab.click('input')
    await tab.type('7')
    for (let presses = 0; presses < 3; presses++) await tab.menuCommand('undo')
    await editors.expect({ field: '', editor: 'abc', applied: 3, undone: 0 })
  })
})
