import { createSlice, type PayloadAction, type UnknownAction } from '@reduxjs/toolkit'
import type { Tab } from '../tab'

/** What one entry of the history did. It goes by its time, since a reload gives entries new ids. */
interface Step {
  time: number
  actions: UnknownAction[]
  /** The time of the entry that it reverts. */
  reverts?: number
}

export interface Recording {
  /** The document of its first edit, or the one in which it was started. */
  tab: Pick<Tab, 'kind' | 'id' | 'title'>
  done: Step[]
  undone: Step[]
}

function move(time: number, from: Step[], to: Step[]) {
  const index = from.findLastIndex((step) => step.time === time)
  if (index >= 0) to.push(...from.splice(index, 1))
}

/**
 * The macro that is being recorded. `recordMacro` holds its commands in memory until it stops, so
 * one that is to outlast a reload is kept here, and stored with the workspace.
 */
export const recordingSlice = createSlice({
  name: 'recording',
  initialState: null as Recording | null,
  reducers: {
    recordingStarted: (_, { payload: { kind, id, title } }: PayloadAction<Tab>) => ({
      tab: { kind, id, title },
      done: [],
      undone: [],
    }),
    recordingEnded: () => null,
    stepTaken: (recording, { payload }: PayloadAction<Step>) => void recording?.done.push(payload),
    stepContinued(recording, { payload }: PayloadAction<Step>) {
      const last = recording?.done.at(-1)
      if (last?.time === payload.time) last.actions.push(...payload.actions)
      else recording?.done.push(payload)
    },
    stepUndone(recording, { payload: time }: PayloadAction<number>) {
      if (recording) move(time, recording.done, recording.undone)
    },
    stepRedone(recording, { payload: time }: PayloadAction<number>) {
      if (recording) move(time, recording.undone, recording.done)
    },
  },
  selectors: { selectRecording: (recording) => recording },
})

export const { recordingStarted, recordingEnded } = recordingSlice.actions
export const { stepTaken, stepContinued, stepUndone, stepRedone } = recordingSlice.actions
export const { selectRecording } = recordingSlice.selectors

export const isBlank = ({ done, undone }: Recording): boolean => done.length + undone.length === 0

/** Goes from newest to oldest, since a revert counts only while it stands itself. */
export function standingSteps({ done }: Recording): Step[] {
  const reverted = new Set<number | undefined>()
  const standing: Step[] = []
  for (const step of done.toReversed()) {
    if (reverted.delete(step.time)) continue
    reverted.add(step.reverts)
    standing.unshift(step)
  }
  return standing
}
