import { setActiveScope } from '@backstitch/core'
import { HistoryScope } from '@backstitch/react'
import * as Tabs from '@radix-ui/react-tabs'
import { Lightbulb, X } from 'lucide-react'
import { useLayoutEffect } from 'react'
import { scopeOf } from '../documents/documentAddress'
import { DocumentPanes } from '../documents/DocumentPanes'
import { TabStrip } from '../documents/TabStrip'
import { selectActiveTab, tabActivated } from '../documents/workspaceSlice'
import { IconButton } from '../ui/Button'
import { shortcutName } from '../ui/keys'
import { useAppDispatch, useAppSelector } from './hooks'
import { Inspector } from './Inspector'
import { preferencesChanged, selectPreferences } from './preferencesSlice'
import { Welcome } from './Welcome'

export function Workspace() {
  const dispatch = useAppDispatch()
  const tab = useAppSelector(selectActiveTab)
  const { showInspector, showHint } = useAppSelector(selectPreferences)
  const scope = tab && scopeOf(tab)

  // The toolbar, the Edit menu and the keys all act on the active scope.
  useLayoutEffect(() => {
    if (scope) dispatch(setActiveScope(scope))
  }, [dispatch, scope])

  if (!tab || !scope) return <Welcome />

  return (
    <HistoryScope id={scope}>
      <div className="workspace">
        <Tabs.Root asChild value={tab.id} onValueChange={(id) => dispatch(tabActivated(id))}>
          <main>
            <TabStrip />
            {showHint && <Hint />}
            <Tabs.Content key={tab.id} value={tab.id} className="panes" tabIndex={-1}>
              <DocumentPanes tab={tab} />
            </Tabs.Content>
          </main>
        </Tabs.Root>
        {showInspector && <Inspector />}
      </div>
    </HistoryScope>
  )
}

function Hint() {
  const dispatch = useAppDispatch()
  return (
    <p className="hint">
      <Lightbulb size={16} aria-hidden />
      <span>
        Change something and press {shortcutName('Z')}, or click a step in the history to go back.
      </span>
      <IconButton
        icon={X}
        label="Dismiss the hint"
        onClick={() => dispatch(preferencesChanged({ showHint: false }))}
      />
    </p>
  )
}
