import { flushEffects } from '@backstitch/core'
import { nanoid } from '@reduxjs/toolkit'
import type { AppDispatch, AppStore, AppThunk } from '../app/store'
import { isSynced, kindOf } from '../documents/kinds'
import { newDocument } from '../documents/opening'
import { selectActiveTab, selectTabs, tabActivated, type Tab } from '../documents/workspaceSlice'
import { getConditions } from '../server/conditions'
import { selectIsOffline } from '../server/connectionSlice'
import { messageOf } from '../ui/notify'
import type { Demo } from './demo'
import { demoShown, demoWentOn, selectShownDemo } from './demoSlice'
import { demos } from './scripts'
import { createStage, DemoStopped, type Stage } from './stage'
import { hasThings } from './things'

const RESUME_KEY = 'backstitch-demo'
/** No demo makes more entries than this. */
const MOST_STEPS = 4

/** Goes to a document that suits the demo: the one in front, another that is open, or a new one. */
const findDocument =
  ({ kind }: Demo): AppThunk<Promise<Tab>> =>
  async (dispatch, getState) => {
    const suits = (tab: Tab | undefined) => tab && (kind ? tab.kind === kind : hasThings(tab))
    const find = () => [selectActiveTab(getState()), ...selectTabs(getState())].find(suits)
    if (!find()) await dispatch(newDocument(kindOf({ kind: kind ?? 'drawing' })))
    const tab = find()
    if (!tab) throw new DemoStopped('The demo has no document to play in.')
    dispatch(tabActivated(tab.id))
    return tab
  }

/** The script that was started last. One that is stopped puts the server's settings back. */
let lastScript: Promise<unknown> = Promise.resolve()

const prepare =
  (tab: Tab): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    if ((getState().preferences.undoLimit ?? Infinity) < MOST_STEPS) {
      throw new DemoStopped('The demos need more steps. Raise the limit under Edit > Undo limit.')
    }
    if (!isSynced(tab)) return
    await Promise.allSettled([lastScript])
    if (selectIsOffline(getState())) {
      throw new DemoStopped('You are offline. Switch that off under Server, in the status bar.')
    }
    if (getConditions().failures !== 'never') {
      throw new DemoStopped('The server is failing. Set its Failures to None, in the status bar.')
    }
    // An earlier demo may have left requests that are held back, or about to be refused.
    await flushEffects({ dispatch, getState } as AppStore)
  }

/** Shows the demo while `script` plays, and then the sentence that it ends with. */
const perform =
  (demo: Demo, script: (stage: Stage) => Promise<string>): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const run = nanoid()
    const end = (line: string) => dispatch(demoWentOn({ run, phase: 'over', line }))
    dispatch(demoShown({ name: demo.name, run, phase: 'playing', line: 'Starting…' }))
    try {
      const tab = await dispatch(findDocument(demo))
      if (script !== demo.resume) await dispatch(prepare(tab))
      if (selectShownDemo(getState())?.run !== run) return
      const stage = createStage({ dispatch: dispatch as AppDispatch, getState }, tab, run)
      end(await (lastScript = script(stage)))
    } catch (error) {
      end(error instanceof DemoStopped ? error.message : `The demo failed. ${messageOf(error)}`)
    }
  }

/** Resolves to whether the workspace has been stored. */
export type StoreWorkspace = () => Promise<boolean>

export const playDemo = (demo: Demo, storeWorkspace: StoreWorkspace) =>
  perform(demo, async (stage) => {
    const line = await demo.play(stage)
    if (!demo.resume) return line
    stage.dispatch(demoWentOn({ run: stage.run, phase: 'reloading', line }))
    if (!(await storeWorkspace())) {
      throw new DemoStopped(
        'The browser has failed to store your work, so the page was not reloaded.',
      )
    }
    sessionStorage.setItem(RESUME_KEY, demo.name)
    location.reload()
    return new Promise(() => {})
  })

function takeResumeNote(): string | null {
  try {
    const name = sessionStorage.getItem(RESUME_KEY)
    sessionStorage.removeItem(RESUME_KEY)
    return name
  } catch {
    // Storage is blocked, so no demo can have left a note.
    return null
  }
}

/** Goes on with the demo that has reloaded the page, if one has. */
export const resumeDemo = (): AppThunk => (dispatch) => {
  const name = takeResumeNote()
  const demo = demos.find((each) => each.name === name)
  if (demo?.resume) void dispatch(perform(demo, demo.resume))
}
