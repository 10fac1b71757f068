// Fields that are far apart, in an app with no Redux store and no plugin.
import { command, undo } from '@backstitch/core'
import { HistoryProvider, useUndoableReducer, useUndoField } from '@backstitch/react'
import { useUndoShortcuts } from '@backstitch/react'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { complaints } from '../complaints.js'

const numbered = (count, after) => Array.from({ length: count }, (_, n) => `${n}${after}`).join('')
const TEXTS = {
  short: '',
  wide: numbered(300, ' '),
  rightToLeft: 'שלום '.repeat(200),
  lines: numbered(200, '\n'),
  wrapped: numbered(200, ' words that go on '),
  tall: numbered(200, '\n'),
}
const OPTIONS = {
  commands: [command('typed', { merge: { by: ({ id }) => id, within: Infinity } })],
}
const reducer = (texts, { id, text }) => ({ ...texts, [id]: text })

function Field({ as: Tag, id, texts, dispatch, ...props }) {
  const field = useUndoField(texts[id], (text) => dispatch({ type: 'typed', id, text }))
  return <Tag id={id} {...field} {...props} onBlur={() => window.app.blurs++} />
}

function Shortcuts() {
  useUndoShortcuts()
}

function Page() {
  const [texts, dispatch, store] = useUndoableReducer(reducer, TEXTS, OPTIONS)
  const shared = { texts, dispatch }
  return (
    <HistoryProvider store={store}>
      <Shortcuts />
      <button id="undo" onClick={() => dispatch(undo())} children="Undo" />
      <Field as="input" id="short" {...shared} />
      <Field as="input" id="wide" {...shared} />
      <Field as="input" id="rightToLeft" dir="rtl" {...shared} />
      <Field as="textarea" id="lines" rows={5} {...shared} />
      <Field as="textarea" id="wrapped" rows={5} {...shared} />
      <Field as="textarea" id="tall" {...shared} />
    </HistoryProvider>
  )
}

flushSync(() =>
  createRoot(document.querySelector('main')).render(<StrictMode children={<Page />} />),
)
window.app = { TEXTS, complaints, blurs: 0 }
