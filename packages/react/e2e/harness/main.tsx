import * as core from '@backstitch/core'
import { useUndoShortcuts } from '@backstitch/react'
import { HistoryInspector } from '@backstitch/react/inspector'
import { StrictMode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import * as editor from '../../test/editor'
import { renderOnServer } from '../../test/renderOnServer'
import { Fields } from './Fields'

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

/** What a test's `run` callback is given. */
const app = {
  ...core,
  ...editor,
  store: editor.createEditor(),
  dispatch: (...actions) => actions.forEach((action) => app.store.dispatch(action)),
  showFields: () => createRoot(container).render(withStore(<Fields />)),
  showInspector: (props) => createRoot(container).render(withStore(<Panel {...props} />)),
  serveInspector: () => (container.innerHTML = renderOnServer(withStore(<Panel />))),
  hydrateInspector: () => hydrateRoot(container, withStore(<Panel />)),
}
Object.assign(window, { app })
