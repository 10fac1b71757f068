import { useUndoShortcuts } from '@backstitch/react'
import { useUndoInSight } from '../../documents/draftUndo'
import {
  copySelection,
  cutSelection,
  deleteSelection,
  paste,
  readClipboard,
  selectAll,
  selectHasSelection,
  writeClipboard,
} from '../../documents/editing'
import { destinationsOf, moveSelection } from '../../documents/moving'
import { selectActiveTab, selectTabs } from '../../documents/workspaceSlice'
import { shortcutName } from '../../ui/keys'
import { Menu, MenuChoice, MenuItem, MenuSeparator, Submenu } from '../../ui/menu'
import { useAppDispatch, useAppSelector } from '../hooks'
import { askForCheckpoint } from './askForCheckpoint'
import { chooseUndoLimit } from '../undoLimit'

const LIMITS = [
  { limit: 1, name: 'Single level' },
  { limit: 10, name: '10 steps' },
  { limit: 100, name: '100 steps' },
  { limit: 1000, name: '1,000 steps' },
  { limit: null, name: 'Unlimited' },
]

export function EditMenu() {
  const dispatch = useAppDispatch()
  const tab = useAppSelector(selectActiveTab)
  const undoLimit = useAppSelector((state) => state.preferences.undoLimit)
  const { undo, redo, canUndo, canRedo, undoLabel, redoLabel } = useUndoInSight()
  const { undoKeys, redoKeys } = useUndoShortcuts({ toggle: undoLimit === 1 })

  return (
    <Menu name="Edit">
      <MenuItem keys={undoKeys} disabled={!canUndo} onSelect={undo}>
        Undo {undoLabel}
      </MenuItem>
      <MenuItem keys={redoKeys} disabled={!canRedo} onSelect={redo}>
        Redo {redoLabel}
      </MenuItem>
      <MenuSeparator />
      <SelectionItems />
      <MoveTo />
      <MenuSeparator />
      <MenuItem disabled={!tab} onSelect={() => tab && dispatch(askForCheckpoint(tab))}>
        Add checkpoint…
      </MenuItem>
      <Submenu name="Undo limit">
        {LIMITS.map(({ limit, name }) => (
          <MenuChoice
            key={name}
            radio
            checked={limit === undoLimit}
            onSelect={() => dispatch(chooseUndoLimit(limit))}
          >
            {name}
          </MenuChoice>
        ))}
      </Submenu>
    </Menu>
  )
}

function MoveTo() {
  const dispatch = useAppDispatch()
  const from = useAppSelector(selectActiveTab)
  const tabs = useAppSelector(selectTabs)
  const hasSelection = useAppSelector(selectHasSelection)
  const destinations = from ? destinationsOf(from, tabs) : []
  return (
    <Submenu name="Move to" disabled={!hasSelection || destinations.length === 0}>
      {destinations.map((to) => (
        <MenuItem key={to.id} onSelect={() => from && dispatch(moveSelection(from, to))}>
          {to.title}
        </MenuItem>
      ))}
    </Submenu>
  )
}

function SelectionItems() {
  const dispatch = useAppDispatch()
  const noDocument = !useAppSelector(selectActiveTab)
  const noSelection = !useAppSelector(selectHasSelection)
  const items = [
    ['Cut', shortcutName('X'), noSelection, () => writeClipboard(dispatch(cutSelection()))],
    ['Copy', shortcutName('C'), noSelection, () => writeClipboard(dispatch(copySelection()))],
    ['Paste', shortcutName('V'), noDocument, async () => dispatch(paste(await readClipboard()))],
    ['Delete', 'Del', noSelection, () => dispatch(deleteSelection())],
    ['Select all', shortcutName('A'), noDocument, () => dispatch(selectAll())],
  ] as const

  return items.map(([name, keys, disabled, onSelect]) => (
    <MenuItem key={name} keys={keys} disabled={disabled} onSelect={onSelect}>
      {name}
    </MenuItem>
  ))
}
