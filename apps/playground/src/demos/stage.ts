import { selectUndoEntry, type HistoryEntry } from '@backstitch/core'
import type { AppDispatch, RootState } from '../app/store'
import { dispatchTo, scopeOf } from '../documents/documentAddress'
import type { DocumentDispatch } from '../documents/documentKind'
import { kindOf } from '../documents/kinds'
import { selectBody, selectHasRequests } from '../documents/selectors'
import { selectActiveTab, tabChanged, type Tab } from '../documents/workspaceSlice'
import { demoWentOn, selectShownDemo } from './demoSlice'
import { thingsFor, type Thing, type Things } from './things'

const BEAT_MS = 1200
const POLL_MS = 50

/** Ends a demo early. Its message is shown in place of the demo's sentence. */
export class DemoStopped extends Error {}

/** The document in which a demo plays, and its narrator. */
export interface Stage {
  tab: Tab
  scope: string
  run: string
  dispatch: AppDispatch
  getState(): RootState
  /** Dispatches to the document. */
  edit: DocumentDispatch
  /** What there is to add to this document. */
  things: Things
  /** Ends the demo if the user has taken over meanwhile. All waiting goes through here. */
  waitFor(work: Promise<unknown>): Promise<void>
  /** Shows a line for long enough to read it. */
  say(line: string): Promise<void>
  /** Adds a thing, says so, and gives its entry. */
  add(thing: Thing): Promise<HistoryEntry>
  /** Waits for the server to answer the document's requests. */
  settle(): Promise<void>
}

const rest = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds))

type Store = Pick<Stage, 'dispatch' | 'getState'>

export function createStage({ dispatch, getState }: Store, tab: Tab, run: string): Stage {
  const scope = scopeOf(tab)
  const edit = dispatchTo(tab, dispatch as DocumentDispatch)
  const newestEntry = () => selectUndoEntry(getState(), scope)

  /** Someone who takes over must not have their own step undone by the demo. */
  async function waitFor(work: Promise<unknown>) {
    const expected = newestEntry()?.id
    await work
    const isOnShow = selectShownDemo(getState())?.run === run
    if (!isOnShow || selectActiveTab(getState())?.id !== tab.id || newestEntry()?.id !== expected) {
      throw new DemoStopped('The demo has stopped, since the document changed under it.')
    }
  }

  function say(line: string) {
    dispatch(demoWentOn({ run, phase: 'playing', line, documentId: tab.id }))
    return waitFor(rest(BEAT_MS))
  }

  async function settle() {
    while (selectHasRequests(getState(), tab)) await waitFor(rest(POLL_MS))
  }

  async function add({ name, action }: Thing) {
    edit(action)
    const entry = newestEntry()!
    await say(`You add ${name}.`)
    return entry
  }

  // An outline or a list of shapes would not show what happens.
  const [mainView] = kindOf(tab).views
  if (!tab.views.includes(mainView.id)) {
    dispatch(tabChanged({ id: tab.id, views: tab.views.with(0, mainView.id) }))
  }

  const things = thingsFor(tab, selectBody(getState(), tab).content)
  return { tab, scope, run, dispatch, getState, edit, things, waitFor, say, add, settle }
}
