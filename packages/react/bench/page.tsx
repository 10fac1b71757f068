import { selectStatus } from '@backstitch/core'
import { HistoryInspector } from '@backstitch/react/inspector'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { createEditor, set } from '../test/editor'

const nextFrame = () => new Promise(requestAnimationFrame)
const list = () => document.querySelector('[role="list"]')
let store
let edits = 0
const edit = () => store.dispatch(set('x', ++edits))

async function mount(entries) {
  store = createEditor({ limit: Infinity })
  while (edits < entries) edit()
  createRoot(document.querySelector('main')).render(
    <Provider store={store}>
      <HistoryInspector style={{ width: 320, height: 720 }} />
    </Provider>,
  )
  for (let frame = 0; frame < 30; frame++) await nextFrame()
}

/** One new entry a frame, as a user would make them. */
async function addEntries(count) {
  for (let added = 0; added < count; added++) {
    flushSync(edit)
    await nextFrame()
  }
  await nextFrame()
  const { position } = selectStatus(store.getState())
  expectOnScreen(list().querySelector(`[aria-posinset="${position + 1}"] [aria-current]`))
}

/** The time between frames while the list moves up by `pixels` in each. */
async function scroll({ pixels, frames }) {
  list().scrollTop = list().scrollHeight
  const times = [await nextFrame()]
  while (times.length <= frames) {
    list().scrollTop -= pixels
    times.push(await nextFrame())
  }
  await nextFrame()
  const { x, y, width, height } = list().getBoundingClientRect()
  expectOnScreen(document.elementFromPoint(x + width / 2, y + height / 2).closest('.bsi-entry'))
  return times.slice(1).map((time, index) => time - times[index])
}

function expectOnScreen(row) {
  const view = list().getBoundingClientRect()
  const box = row?.getBoundingClientRect()
  if (!box || box.bottom <= view.top || box.top >= view.bottom) {
    throw new Error('The inspector does not show the row that it should.')
  }
}

Object.assign(window, { bench: { mount, addEntries, scroll } })
