import type { AppThunk } from '../../app/store'
import { colleagueEdited } from '../documentActions'
import type { DocumentBody } from '../files/documentFile'
import { isSameJson } from '../isSameJson'
import { kindOf } from '../kinds'
import { editNoted, selectActivity } from '../presence/activitySlice'
import { selectBody } from '../selectors'
import type { Tab } from '../tab'

const RUN_PAUSE_MS = 1000

/** Shows the document with someone else's edits in it. */
export const receiveEdit =
  (tab: Tab, body: DocumentBody): AppThunk =>
  (dispatch, getState) => {
    const old = selectBody(getState(), tab)
    dispatch(colleagueEdited({ kind: tab.kind, id: tab.id, body }))
    dispatch(noteEdit(tab, old))
  }

/** Notes what someone else has just done to the document, which was `old` until then. */
export const noteEdit =
  (tab: Tab, old: DocumentBody): AppThunk =>
  (dispatch, getState) => {
    const { id } = tab
    const body = selectBody(getState(), tab)
    if (isSameJson(old.content, body.content)) return

    // Another window's typing or dragging arrives in many pieces.
    const time = Date.now()
    const last = selectActivity(getState(), id)?.latest
    const run =
      tab.shared &&
      last !== undefined &&
      last.after === old.content &&
      time - last.time < RUN_PAUSE_MS
    const [before, after] = [run ? last.before : old.content, body.content]
    const edit = { ...kindOf(tab).colleague.summarize(before, after), time, before, after }
    dispatch(editNoted({ id, edit, continuesRun: run }))
  }
