import type { Logbook } from '@backstitch/core'
import { useHistoryScope, useHistoryStore } from '@backstitch/react'
import {
  useContext,
  useMemo,
  useState,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react'
import { Provider, ReactReduxContext, type ReactReduxContextValue } from 'react-redux'
import { EntriesPanel } from './entries/EntriesPanel'
import { LogbookPanel } from './logbook/LogbookPanel'
import { useLogbook } from './logbook/useLogbook'
import { ScopePicker } from './ScopePicker'
import {
  SettingsContext,
  type InspectorPart,
  type PathContext,
  type PreviewPoint,
  type Settings,
} from './settings'
import { styles } from './styles'
import { Tabs } from './Tabs'
import type { OtherEdit } from './tree/OtherEdits'
import { englishWords, type InspectorWords } from './words'

/** The props of {@link HistoryInspector}. */
export interface HistoryInspectorProps<State extends object = object> {
  /** Defaults to the nearest `<HistoryScope>`, else the active scope. */
  scope?: string | undefined
  /** Replaces any of the English words. */
  words?: { [Name in keyof InspectorWords]?: InspectorWords[Name] | undefined } | undefined
  /** Parts to leave out, for a plainer panel. */
  hide?: readonly InspectorPart[] | undefined
  /** Puts the path of a change or a conflict into words. `undefined` shows the path itself. */
  describePath?: ((path: string, context: PathContext<State>) => string | undefined) | undefined
  /** Unrecorded changes, oldest first, to show between the entries. */
  otherEdits?: readonly OtherEdit[] | undefined
  /** Draws the root state at the point under the pointer or the focus, else at the present. */
  preview?: ((state: State, point: PreviewPoint<State>) => ReactNode) | undefined
  /** Adds a Compare button, which lets the user pick two points and shows how they differ. */
  compare?: boolean | undefined
  /** From `createLogbook`. Without it, the Logbook tab starts when the inspector mounts. */
  logbook?: Logbook | undefined
  /** `'inherit'` takes the page's CSS `color-scheme`. Defaults to `'system'`. */
  colorScheme?: 'system' | 'light' | 'dark' | 'inherit' | undefined
  /** For the inspector's `<style>` element, under a Content Security Policy. */
  nonce?: string | undefined
  className?: string | undefined
  style?: CSSProperties | undefined
}

// React 18 would escape the rules if they were children, and a server's markup would be broken.
const STYLE_SHEET = { __html: styles }

/**
 * A History panel: the entries to jump to, search and revert, what each one changed, and a logbook.
 * It fills its parent and brings its own styles.
 *
 * - In a parent without a height, the list is 320 px high. Only visible rows are rendered, except
 *   in jsdom, which gets them all. A server renders the panel without rows.
 * - Tab stops at one row and its buttons. The arrow keys, Page Up, Page Down, Home and End move
 *   between rows. Enter or Space jumps, → and ← open and close the details, and Escape ends a
 *   comparison.
 * - Screen readers announce each undo, redo, jump and revert in the scope shown.
 * - Search and comparisons do not cover branches. While there is a search query, each new entry
 *   makes it scan all entries.
 * - Under a `<HistoryProvider>` it ignores `serverState`, so an edit before it has hydrated makes
 *   React report a mismatch.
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
  const appContext = useContext(ReactReduxContext)
  // As with `useSelector`, it is the app that vouches for the type of its state.
  const panel = <Panel {...(props as HistoryInspectorProps)} appContext={appContext} />
  return appContext?.store === store ? panel : <Provider store={store}>{panel}</Provider>
}

interface PanelProps extends HistoryInspectorProps {
  /** What `useSelector` sees outside the inspector. */
  appContext: ReactReduxContextValue | null
}

function Panel(props: PanelProps) {
  const { otherEdits, colorScheme = 'system', nonce, className, style } = props
  const settings = useSettingsOf(props)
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

function useSettingsOf(props: PanelProps): Settings {
  const { words, hide, describePath, preview, compare, appContext } = props
  return useMemo(
    (): Settings => ({
      words: withEnglish(words),
      shows: (part) => !hide?.includes(part),
      describePath,
      // The app's components must not see the Provider that the inspector may have for its own parts.
      preview:
        preview &&
        ((state, point) => (
          <ReactReduxContext.Provider value={appContext}>
            {preview(state, point)}
          </ReactReduxContext.Provider>
        )),
      canCompare: compare,
    }),
    [words, hide, describePath, preview, compare, appContext],
  )
}

function withEnglish(words: HistoryInspectorProps['words']): Required<InspectorWords> {
  const given = Object.entries(words ?? {}).filter(([, word]) => word !== undefined)
  return { ...englishWords, ...Object.fromEntries(given) }
}

/** The user's pick holds until the app moves on to another scope. */
function usePickedScope(followed: string): [string, (scope: string) => void] {
  const [pick, setPick] = useState({ followed, scope: followed })
  if (pick.followed !== followed) setPick({ followed, scope: followed })
  return [pick.scope, (scope) => setPick({ followed, scope })]
}
