import type { AppThunk } from '../../app/store'
import { NameDialog } from '../../ui/NameDialog'
import { notify } from '../../ui/notify'
import { showDialog } from '../../ui/showDialog'
import { macroOf } from './macroOf'
import { macroAdded, selectMacros } from './macrosSlice'
import { recordingEnded, selectRecording } from './recordingSlice'

export const keepRecording =
  (name: string): AppThunk =>
  (dispatch, getState) => {
    const recording = selectRecording(getState())
    const macro = recording && macroOf(recording, name)
    if (macro?.actions.length) dispatch(macroAdded(macro))
    else notify('No edit was recorded, so there is no macro to keep.')
    dispatch(recordingEnded())
  }

/** Asks for the macro's name. If the user cancels, the recording goes on. */
export const stopRecording = (): AppThunk<Promise<boolean>> => (dispatch, getState) =>
  showDialog((close) => (
    <NameDialog
      title="Save macro"
      label="Name"
      initialName={`Macro ${selectMacros(getState()).length + 1}`}
      onConfirm={(name) => dispatch(keepRecording(name))}
      onClose={close}
    />
  ))
