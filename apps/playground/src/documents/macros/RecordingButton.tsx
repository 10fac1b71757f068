import { Circle, Pause } from 'lucide-react'
import { useAppDispatch, useAppSelector } from '../../app/hooks'
import { Button } from '../../ui/Button'
import { selectActiveTab, selectTab } from '../workspaceSlice'
import { isBlank, selectRecording } from './recordingSlice'
import { stopRecording } from './stopRecording'

/** Is there while a macro is being recorded. It says so if edits here would be left out of it. */
export function RecordingButton() {
  const dispatch = useAppDispatch()
  const recording = useAppSelector(selectRecording)
  const active = useAppSelector(selectActiveTab)
  const own = useAppSelector((state) => recording && selectTab(state, recording.tab.id))
  if (!recording) return null
  const { id, title } = (isBlank(recording) && active) || own || recording.tab
  const isPaused = id !== active?.id
  const Icon = isPaused ? Pause : Circle
  return (
    <Button
      variant="quiet"
      className="error recording"
      title="Stop, and save the macro"
      onClick={() => dispatch(stopRecording())}
    >
      <Icon size={10} fill="currentColor" aria-hidden />
      <span className="truncate">
        {isPaused ? 'Recording paused in' : 'Stop recording'} “{title}”
      </span>
    </Button>
  )
}
