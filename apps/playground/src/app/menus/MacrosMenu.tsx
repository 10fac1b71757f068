import type { Macro } from '@backstitch/core'
import { chooseFiles } from '../../documents/files/browserFiles'
import { deleteMacro, exportMacro, fitsKind } from '../../documents/macros/macroCommands'
import { importMacros, playOnSelection } from '../../documents/macros/macroCommands'
import { selectMacros } from '../../documents/macros/macrosSlice'
import { recordingEnded, recordingStarted } from '../../documents/macros/recordingSlice'
import { stopRecording } from '../../documents/macros/stopRecording'
import { selectActiveTab } from '../../documents/workspaceSlice'
import { Menu, MenuItem, MenuSeparator, Submenu } from '../../ui/menu'
import { useAppDispatch, useAppSelector } from '../hooks'

export function MacrosMenu() {
  const dispatch = useAppDispatch()
  const tab = useAppSelector(selectActiveTab)
  const macros = useAppSelector(selectMacros)
  const isRecording = useAppSelector((state) => state.recording !== null)

  return (
    <Menu name="Macros">
      <MenuItem
        disabled={!tab || isRecording}
        onSelect={() => tab && dispatch(recordingStarted(tab))}
      >
        Record
      </MenuItem>
      <MenuItem disabled={!isRecording} onSelect={() => dispatch(stopRecording())}>
        Stop…
      </MenuItem>
      <MenuItem disabled={!isRecording} onSelect={() => dispatch(recordingEnded())}>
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
      <MacroList name="Delete" macros={macros} onSelect={(macro) => dispatch(deleteMacro(macro))} />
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
