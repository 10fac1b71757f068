import { kindOf } from '../../documents/kinds'
import { selectActiveTab, tabChanged, type Tab } from '../../documents/workspaceSlice'
import { Menu, MenuChoice, MenuSeparator, Submenu } from '../../ui/menu'
import { useAppDispatch, useAppSelector } from '../hooks'
import { preferencesChanged, selectPreferences, selectShowTryIt } from '../preferencesSlice'

const THEMES = [
  ['system', 'System'],
  ['light', 'Light'],
  ['dark', 'Dark'],
] as const

export function ViewMenu() {
  const dispatch = useAppDispatch()
  const tab = useAppSelector(selectActiveTab)
  const preferences = useAppSelector(selectPreferences)
  const showTryIt = useAppSelector(selectShowTryIt)

  return (
    <Menu name="View">
      {tab && <PaneItems tab={tab} />}
      <MenuChoice
        checked={preferences.showInspector}
        disabled={!tab}
        onSelect={() => dispatch(preferencesChanged({ showInspector: !preferences.showInspector }))}
      >
        History inspector
      </MenuChoice>
      <MenuChoice
        checked={showTryIt}
        onSelect={() => dispatch(preferencesChanged({ showTryIt: !showTryIt }))}
      >
        Try it
      </MenuChoice>
      <Submenu name="Theme">
        {THEMES.map(([theme, name]) => (
          <MenuChoice
            key={theme}
            radio
            checked={theme === preferences.theme}
            onSelect={() => dispatch(preferencesChanged({ theme }))}
          >
            {name}
          </MenuChoice>
        ))}
      </Submenu>
    </Menu>
  )
}

function PaneItems({ tab }: { tab: Tab }) {
  const dispatch = useAppDispatch()
  const { views } = kindOf(tab)
  const [first = views[0].id, second] = tab.views
  const other = views.find(({ id }) => id !== first) ?? views[0]
  const show = (ids: string[]) => dispatch(tabChanged({ id: tab.id, views: ids }))

  return (
    <>
      {views.map(({ id, name }) => (
        <MenuChoice
          key={id}
          radio
          checked={id === first}
          onSelect={() => show(tab.views.with(0, id))}
        >
          {name}
        </MenuChoice>
      ))}
      <MenuSeparator />
      <MenuChoice
        checked={second !== undefined}
        onSelect={() => show(second ? [first] : [first, other.id])}
      >
        Split
      </MenuChoice>
    </>
  )
}
