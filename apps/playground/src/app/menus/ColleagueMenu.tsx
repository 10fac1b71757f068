import { openAsColleague } from '../../documents/colleague/invitation'
import {
  startColleague,
  stopColleague,
  takeColleagueTurn,
} from '../../documents/colleague/simulated'
import { selectShift } from '../../documents/presence/activitySlice'
import { selectActiveTab } from '../../documents/workspaceSlice'
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../../ui/menu'
import { useAppDispatch, useAppSelector } from '../hooks'

export function ColleagueMenu() {
  const dispatch = useAppDispatch()
  const tab = useAppSelector(selectActiveTab)
  const shift = useAppSelector(selectShift)
  const isWorking = tab !== undefined && shift?.id === tab.id

  return (
    <Menu name="Colleague">
      <MenuItem disabled={!tab} onSelect={() => tab && dispatch(takeColleagueTurn(tab))}>
        Have them make one edit
      </MenuItem>
      <MenuChoice
        checked={isWorking}
        disabled={!tab}
        onSelect={() =>
          isWorking ? dispatch(stopColleague()) : tab && dispatch(startColleague(tab))
        }
      >
        Have them keep editing
      </MenuChoice>
      <MenuSeparator />
      <MenuItem disabled={!tab} onSelect={() => tab && dispatch(openAsColleague(tab))}>
        Be them in a second window
      </MenuItem>
    </Menu>
  )
}
