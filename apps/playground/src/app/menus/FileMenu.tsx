import { selectIsDirty } from '@backstitch/core'
import { closeAllDocuments, closeDocument, revertDocument } from '../../documents/saving/closing'
import { scopeOf } from '../../documents/documentAddress'
import { chooseFiles } from '../../documents/files/browserFiles'
import { exportJson, exportWith, importFiles } from '../../documents/files/importExport'
import { importableExtensions } from '../../documents/files/readFile'
import { isSynced, kindOf, kinds } from '../../documents/kinds'
import { chooseDocument } from '../../documents/OpenDialog'
import { newDocument, openDocument } from '../../documents/opening'
import { saveDocument, saveDocumentAs, selectCanSave } from '../../documents/saving/save'
import { selectActiveTab, selectRecent, type Tab } from '../../documents/workspaceSlice'
import type { PrintingDialog } from '../../printing/Printing'
import { shortcutName } from '../../ui/keys'
import { Menu, MenuItem, MenuSeparator, Submenu } from '../../ui/menu'
import { useAppDispatch, useAppSelector } from '../hooks'
import type { AppThunk } from '../store'

export function FileMenu({ onPrinting }: { onPrinting(dialog: PrintingDialog): void }) {
  const dispatch = useAppDispatch()
  const tab = useAppSelector(selectActiveTab)
  const canSave = useAppSelector(selectCanSave)
  const isDirty = useAppSelector((state) => !!tab && selectIsDirty(state, scopeOf(tab)))
  const canRevert = !!tab?.serverId && isDirty && !isSynced(tab)

  const onTab = (command: (tab: Tab) => AppThunk<unknown>, enabled = true) => ({
    disabled: !tab || !enabled,
    onSelect: () => tab && dispatch(command(tab)),
  })
  const opens = (dialog: PrintingDialog) => ({ disabled: !tab, onSelect: () => onPrinting(dialog) })
  const chooseImports = async () => dispatch(importFiles(await chooseFiles(importableExtensions)))

  return (
    <Menu name="File">
      <OpeningItems />
      <MenuSeparator />
      <MenuItem keys={shortcutName('S')} {...onTab(({ id }) => saveDocument(id), canSave)}>
        Save
      </MenuItem>
      <MenuItem {...onTab(saveDocumentAs)}>Save as…</MenuItem>
      <MenuItem {...onTab(revertDocument, canRevert)}>Revert</MenuItem>
      <MenuSeparator />
      <MenuItem onSelect={chooseImports}>Import…</MenuItem>
      <Submenu name="Export" disabled={!tab}>
        {tab && <ExportItems tab={tab} />}
      </Submenu>
      <MenuSeparator />
      <MenuItem {...opens('setup')}>Page setup…</MenuItem>
      <MenuItem {...opens('preview')}>Print preview…</MenuItem>
      <MenuItem keys={shortcutName('P')} {...opens('print')}>
        Print…
      </MenuItem>
      <MenuItem {...opens('history')}>Print history…</MenuItem>
      <MenuSeparator />
      <MenuItem {...onTab(closeDocument)}>Close</MenuItem>
      <MenuItem {...onTab(closeAllDocuments)}>Close all</MenuItem>
    </Menu>
  )
}

function OpeningItems() {
  const dispatch = useAppDispatch()
  const recent = useAppSelector(selectRecent)
  return (
    <>
      <Submenu name="New">
        {kinds.map((kind) => (
          <MenuItem key={kind.id} onSelect={() => dispatch(newDocument(kind))}>
            {kind.name}
          </MenuItem>
        ))}
      </Submenu>
      <MenuItem keys={shortcutName('O')} onSelect={() => dispatch(chooseDocument())}>
        Open…
      </MenuItem>
      <Submenu name="Open recent" disabled={recent.length === 0}>
        {recent.map(({ serverId, title }) => (
          <MenuItem key={serverId} onSelect={() => dispatch(openDocument(serverId, title))}>
            {title}
          </MenuItem>
        ))}
      </Submenu>
    </>
  )
}

function ExportItems({ tab }: { tab: Tab }) {
  const dispatch = useAppDispatch()
  return (
    <>
      <MenuItem onSelect={() => dispatch(exportJson(tab, { withHistory: false }))}>JSON</MenuItem>
      <MenuItem onSelect={() => dispatch(exportJson(tab, { withHistory: true }))}>
        JSON with history
      </MenuItem>
      {kindOf(tab).exporters?.map((exporter) => (
        <MenuItem key={exporter.name} onSelect={() => dispatch(exportWith(tab, exporter))}>
          {exporter.name}
        </MenuItem>
      ))}
    </>
  )
}
