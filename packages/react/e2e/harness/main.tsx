import * as core from '@backstitch/core'
import { useUndoShortcuts } from '@backstitch/react'
import { HistoryInspector } from '@backstitch/react/inspector'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import * as editor from '../../test/editor'
import { renderOnServer } from '../../test/renderOnServer'
import { Fields } from './Fields'
import { Gestures } from './Gestures'

function Panel({ size = { width: 280, height: 600 }, ...props }) {
  useUndoShortcuts()
  return (
    <div style={size} data-undo="history">
      <HistoryInspector {...props} />
    </div>
  )
}

const container = document.querySelector('main')
const withStore = (element) => (
  <StrictMode>
    <Provider store={app.store}>{element}</Provider>
  </StrictMode>
)

/** Effects run with it. Otherwise a test could see the page, and press a key, before they have. */
const show = (element) => flushSync(() => createRoot(container).render(withStore(element)))

const nextFrame = () => new Promise(requestAnimationFrame)

/** What a test's `run` callback is given. */
const app = {
  ...core,
  ...editor,
  store: editor.createEditor(),
  dispatch: (...actions) => actions.forEach((action) => app.store.dispatch(action)),
  painted: () => nextFrame().then(nextFrame),
  showFields: () => show(<Fields />),
  showGestures: () => show(<Gestures />),
  showInspector: (props) => show(<Panel {...props} />),
  serveInspector: () => (container.innerHTML = renderOnServer(withStore(<Panel />))),
  hydrateInspector: () => hydrateRoot(container, withStore(<Panel />)),
}
Object.assign(window, { app })
