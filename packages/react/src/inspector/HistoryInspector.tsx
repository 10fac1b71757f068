import type { Logbook } from '@backstitch/core'
import { useHistoryScope, useHistoryStore } from '@backstitch/react'
import { useContext, useMemo, useState, type CSSProperties, type ReactElement } from 'react'
import { Provider, ReactReduxContext } from 'react-redux'
import { EntriesPanel } from './entries/EntriesPanel'
import type { OtherEdit } from './entries/OtherEdits'
import { LogbookPanel } from './logbook/LogbookPanel'
import { useLogbook } from './logbook/useLogbook'
import { ScopePicker } from './ScopePicker'
import { SettingsContext, type InspectorPart, type PathContext } from './settings'
import { styles } from './styles'
import { Tabs } from './Tabs'
import { englishWords, type InspectorWords } from './words'

/** The props of {@link HistoryInspector}. */
export interface HistoryInspectorProps<State extends object = object> {
  /** Defaults to the nearest `<HistoryScope>`, else the active scope. */
  scope?: string
  /** Replaces any of the English words. */
  words?: Partial<InspectorWords>
  /** Parts to leave out, for a plainer panel. */
  hide?: readonly InspectorPart[]
  /** Puts the path of a change or a conflict into words. `undefined` shows the path itself. */
  describePath?: (path: string, context: PathContext<State>) => string | undefined
  /** Unrecorded changes, oldest first, to show as quiet rows between the entries. */
  otherEdits?: readonly OtherEdit[]
  /** From `createLogbook`. Without it, the Logbook tab starts when the inspector mounts. */
  logbook?: Logbook
  /** `'inherit'` takes the page's CSS `color-scheme`. Defaults to `'system'`. */
  colorScheme?: 'system' | 'light' | 'dark' | 'inherit'
  /** For the inspector's `<style>` element, under a Content Security Policy. */
  nonce?: string
  className?: string
  style?: CSSProperties
}

// React 18 would escape the rules if they were children, and a server's markup would be broken.
const STYLE_SHEET = { __html: styles }

/**
 * A History panel: the entries to jump to, search and revert, what each one changed, and a logbook.
 * It fills its parent and brings its own styles.
 *
 * @example
 * ```tsx
 * <aside style={{ width: 320, height: '100vh' }}>
 *   <HistoryInspector />
 * </aside>
 * ```
 */
export function HistoryInspector<State extends object = object>(
  props: HistoryInspectorProps<State>,
): ReactElement {
  const store = useHistoryStore()
  const isOnStandardContext = useContext(ReactReduxContext)?.store === store
  // As with `useSelector`, it is the app that vouches for the type of its state.
  const panel = <Panel {...(props as HistoryInspectorProps)} />
  // The panel holds none of the app's components, so only its own parts see this Provider.
  return isOnStandardContext ? panel : <Provider store={store}>{panel}</Provider>
}

function Panel(props: HistoryInspectorProps) {
  const {
    words,
    hide,
    describePath,
    otherEdits,
    colorScheme = 'system',
    nonce,
    className,
    style,
  } = props
  const settings = useMemo(
    () => ({
      words: { ...englishWords, ...words },
      shows: (part: InspectorPart) => !hide?.includes(part),
      describePath,
    }),
    [words, hide, describePath],
  )
  const [scope, pickScope] = usePickedScope(useHistoryScope(props.scope))
  const logbook = useLogbook(props.logbook, settings.shows('logbook'))

  const entries = {
    name: settings.words.entries,
    panel: <EntriesPanel key={scope} scope={scope} otherEdits={otherEdits} />,
  }
  const log = {
    name: settings.words.logbook,
    panel: <LogbookPanel scope={scope} logbook={logbook} />,
  }
  return (
    <section
      aria-label={settings.words.title}
      className={className ? `bsi ${className}` : 'bsi'}
      style={style}
      data-color-scheme={colorScheme}
      data-undo="native"
    >
      <style nonce={nonce} dangerouslySetInnerHTML={STYLE_SHEET} />
      <SettingsContext.Provider value={settings}>
        <Tabs
          tabs={settings.shows('logbook') ? [entries, log] : [entries]}
          beside={settings.shows('scope') && <ScopePicker scope={scope} onPick={pickScope} />}
        />
      </SettingsContext.Provider>
    </section>
  )
}

/** The user's pick holds until the app moves on to another scope. */
function usePickedScope(followed: string): [string, (scope: string) => void] {
  const [pick, setPick] = useState({ followed, scope: followed })
  if (pick.followed !== followed) setPick({ followed, scope: followed })
  return [pick.scope, (scope) => setPick({ followed, scope })]
}
