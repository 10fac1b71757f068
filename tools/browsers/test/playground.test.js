import { expect, inject } from 'vitest'
import { test, valueOf } from './fixtures.js'

const SHAPES = 'main .drawing-picture [data-shape]'
const NOTE = '[aria-label="Note text"]'

const textOf = (tab, selector) =>
  tab.run((selector) => document.querySelector(selector)?.textContent, selector)
const countOf = (tab, selector) =>
  tab.run((selector) => document.querySelectorAll(selector).length, selector)
const expectText = (tab, selector, text) => expect.poll(() => textOf(tab, selector)).toBe(text)
const expectUndoLabel = (tab, label) => expectText(tab, '.toolbar .step', `Undo ${label}`)
const expectCurrentRow = (tab, label) => expectText(tab, '[aria-current=step] .bsi-label', label)

async function open(tab) {
  await tab.goTo(inject('urls').playground)
  await tab.pointIn('[role=menubar]')
}

async function newDocument(tab, kind) {
  await tab.click('[role=menubar] [role=menuitem]', { text: 'File' })
  for (const text of ['New', kind]) await tab.click('[role=menu] [role=menuitem]', { text })
  await expect.poll(() => textOf(tab, '[role=tab][aria-selected=true]')).toContain(`${kind} 1`)
}

async function drawAndRestyle(tab) {
  await newDocument(tab, 'Drawing')
  await tab.click('main button[aria-label=Rectangle]')
  const { x, y } = await tab.pointIn('[aria-label=Canvas]')
  await tab.drag({ x: x - 60, y: y - 60 }, { x, y }, { x: x + 60, y: y + 60 })
  await expectUndoLabel(tab, 'Draw rectangle')
  await tab.drag({ x, y }, { x: x + 20, y }, { x: x + 40, y })
  await expectUndoLabel(tab, 'Move shape')

  const onSlider = (across) => tab.pointIn('.drawing-properties [type=range]', { across })
  await tab.drag(await onSlider(0.2), await onSlider(0.5), await onSlider(0.8))
  await expectUndoLabel(tab, 'Change stroke width')
  await tab.press('Control+z')
  await expectUndoLabel(tab, 'Move shape')
}

async function travelInInspector(tab) {
  await tab.click('.bsi-jump', { text: 'Start' })
  await expect.poll(() => countOf(tab, SHAPES)).toBe(0)
  await tab.click('.bsi-jump', { text: 'Draw rectangle' })
  await expect.poll(() => countOf(tab, SHAPES)).toBe(1)
  await expectCurrentRow(tab, 'Draw rectangle')
}

/** Runs in the page. */
function storedWorkspaces() {
  return new Promise((resolve) => {
    indexedDB.open('backstitch-workspace').onsuccess = ({ target: { result: database } }) => {
      const reading = database.transaction('windows').objectStore('windows').getAll()
      reading.onsuccess = () => resolve(reading.result)
      database.close()
    }
  })
}

async function writeNote(tab) {
  await newDocument(tab, 'Note')
  await tab.click(NOTE)
  await tab.type('x')
  await expectUndoLabel(tab, 'Type “x”')
  await tab.press('Control+z')
  await expect.poll(() => valueOf(tab, NOTE)).toBe('')
  const holdsTheUndo = (copy) =>
    JSON.parse(copy).scopes.some(({ id, future }) => /^note/.test(id) && future.entries.length > 0)
  await expect.poll(async () => (await tab.run(storedWorkspaces)).some(holdsTheUndo)).toBe(true)
}

test('draw, drag, restyle, jump, write, reload and redo', async ({ tab }) => {
  await open(tab)
  await expectCurrentRow(tab, 'Add title')
  await drawAndRestyle(tab)
  await travelInInspector(tab)
  await writeNote(tab)

  await open(tab)
  await tab.click('.toolbar .step', { text: 'Redo Type “x”' })
  await expect.poll(() => valueOf(tab, NOTE)).toBe('x')
  await tab.click('[role=tab]', { text: 'Drawing 1' })
  await tab.click('.toolbar .step', { text: 'Redo Move shape' })
  await expectCurrentRow(tab, 'Move shape')
})
