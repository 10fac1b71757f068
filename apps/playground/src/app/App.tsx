import { useUnsavedChangesPrompt } from '@backstitch/react'
import { useLayoutEffect, useState } from 'react'
import { Toaster } from 'sonner'
import { selectShownDemo } from '../demos/demoSlice'
import type { StoreWorkspace } from '../demos/playDemo'
import { TryIt } from '../demos/panel/TryIt'
import { isColleagueWindow } from '../documents/colleague/invitation'
import { useFileDrop } from '../documents/files/useFileDrop'
import { WindowNotice } from '../documents/presence/WindowNotice'
import { useEditKeys } from '../documents/useEditKeys'
import type { PrintingDialog } from '../printing/Printing'
import { MenuBar } from '../ui/menu'
import { DialogOutlet } from '../ui/showDialog'
import { ActivePrinting } from './ActivePrinting'
import { useAppSelector } from './hooks'
import { ColleagueMenu } from './menus/ColleagueMenu'
import { EditMenu } from './menus/EditMenu'
import { FileMenu } from './menus/FileMenu'
import { MacrosMenu } from './menus/MacrosMenu'
import { ViewMenu } from './menus/ViewMenu'
import { selectShowTryIt } from './preferencesSlice'
import { StatusBar } from './StatusBar'
import { Toolbar } from './Toolbar'
import { useFileKeys } from './useFileKeys'
import { Workspace } from './Workspace'

export function App({ storeWorkspace }: { storeWorkspace: StoreWorkspace }) {
  const theme = useAppSelector((state) => state.preferences.theme)
  const [printingDialog, setPrintingDialog] = useState<PrintingDialog | null>(null)
  const filesHover = useFileDrop()
  const showTryIt = useAppSelector(selectShowTryIt)
  const demoReloads = useAppSelector((state) => selectShownDemo(state)?.phase === 'reloading')
  useFileKeys()
  useEditKeys()

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme
  }, [theme])

  return (
    <div className="app" data-files-hover={filesHover}>
      <header className="app-header">
        <h1>
          <img src="icon.svg" alt="" width={22} height={22} />
          <span>Backstitch</span>
        </h1>
        <MenuBar>
          <FileMenu onPrinting={setPrintingDialog} />
          <EditMenu />
          <ViewMenu />
          <MacrosMenu />
          <ColleagueMenu />
        </MenuBar>
        {isColleagueWindow() && <span className="badge">Colleague’s window</span>}
        <Toolbar />
      </header>
      <WindowNotice />
      <Workspace lead={showTryIt && <TryIt storeWorkspace={storeWorkspace} />} />
      {!demoReloads && <UnsavedChangesPrompt />}
      <StatusBar />
      <ActivePrinting dialog={printingDialog} onDialogChange={setPrintingDialog} />
      <DialogOutlet />
      <Toaster
        theme={theme}
        position="bottom-left"
        offset={{ bottom: 48 }}
        mobileOffset={{ bottom: 48 }}
        closeButton
        expand
      />
    </div>
  )
}

function UnsavedChangesPrompt() {
  useUnsavedChangesPrompt()
  return null
}
