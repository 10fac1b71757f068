import type { AppThunk } from '../../app/store'
import { colleagueEdited } from '../documentActions'
import type { DocumentBody } from '../files/documentFile'
import { isSameJson } from '../isSameJson'
import { kindOf } from '../kinds'
import { editNoted, selectActivity } from '../presence/activitySlice'
import { selectBody } from '../selectors'
import type { Tab } from '../tab'

const RUN_PAUSE_MS = 1000

/** Shows the document with someone else's edits in it, and notes what they were. */
export const receiveEdit =
  (tab: Tab, body: DocumentBody): AppThunk =>
  (dispatch, getState) => {
    const { kind, id } = tab
    const old = selectBody(getState(), tab)
    dispatch(colleagueEdited({ kind, id, body }))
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
