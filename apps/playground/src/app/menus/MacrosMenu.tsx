import type { Macro } from '@backstitch/core'
import { chooseFiles } from '../../documents/files/browserFiles'
import {
  exportMacro,
  fitsKind,
  importMacros,
  playOnSelection,
} from '../../documents/macros/macroCommands'
import { macroDeleted, selectMacros } from '../../documents/macros/macrosSlice'
import type { MacroRecorder } from '../../documents/macros/useMacroRecorder'
import { selectActiveTab } from '../../documents/workspaceSlice'
import { Menu, MenuItem, MenuSeparator, Submenu } from '../../ui/menu'
import { useAppDispatch, useAppSelector } from '../hooks'

export function MacrosMenu({ recorder }: { recorder: MacroRecorder }) {
  const dispatch = useAppDispatch()
  const tab = useAppSelector(selectActiveTab)
  const macros = useAppSelector(selectMacros)
  const isRecording = recorder.recording !== undefined

  return (
    <Menu name="Macros">
      <MenuItem disabled={!tab || isRecording} onSelect={() => tab && recorder.start(tab)}>
        Record
      </MenuItem>
      <MenuItem disabled={!isRecording} onSelect={recorder.stop}>
        Stop…
      </MenuItem>
      <MenuItem disabled={!isRecording} onSelect={recorder.discard}>
        Discard recording
      </MenuItem>
      <MenuSeparator />
      <MacroList
        name="Play on the selection"
        macros={macros.filter((macro) => tab && fitsKind(macro, tab))}
        onSelect={(macro) => tab && dispatch(playOnSelection(macro, tab))}
      />
      <MenuSeparator />
      <MenuItem onSelect={async () => dispatch(importMacros(await chooseFiles(['.json'])))}>
        Import…
      </MenuItem>
      <MacroList name="Export" macros={macros} onSelect={exportMacro} />
      <MacroList
        name="Delete"
        macros={macros}
        onSelect={({ name }) => dispatch(macroDeleted(name))}
      />
    </Menu>
  )
}

function MacroList(props: { name: string; macros: Macro[]; onSelect(macro: Macro): void }) {
  return (
    <Submenu name={props.name} disabled={props.macros.length === 0}>
      {props.macros.map((macro) => (
        <MenuItem key={macro.name} onSelect={() => props.onSelect(macro)}>
          {macro.name}
        </MenuItem>
      ))}
    </Submenu>
  )
}
