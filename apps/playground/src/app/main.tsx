import '../ui/theme.css'
import '../ui/controls.css'
import '../documents/documents.css'
import './app.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { resumeDemo } from '../demos/playDemo'
import { acceptInvitation, isColleagueWindow } from '../documents/colleague/invitation'
import { App } from './App'
import { startEditor } from './startEditor'
import { claimSlot } from './windowSlot'

const { store, persistence } = await startEditor(
  await claimSlot(isColleagueWindow() ? 'colleague' : 'window'),
)
await store.dispatch(acceptInvitation())
store.dispatch(resumeDemo())

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Provider store={store}>
      <App storeWorkspace={persistence.storeNow} />
    </Provider>
  </StrictMode>,
)
