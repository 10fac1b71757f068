import type { Gesture } from './openGesture'
import { isModifier, swallow, type Watch } from './watch'

const STEP_KEY = /^(Arrow(Up|Down|Left|Right)|Page(Up|Down)|Home|End)$/
const PAUSE_MS = 1000

/** Whether a key is one of those that move a slider or a handle. */
export function isStepKey({ key }: KeyboardEvent): boolean {
  return STEP_KEY.test(key)
}

/** Keeps a gesture open while step keys are held or follow each other without a pause. */
export function followKeys(watch: Watch, open: () => Gesture): void {
  const gesture = open()
  let isHeld = true
  watch.atEnd(gesture.commit)

  watch.on('keydown', (event) => {
    if (isModifier(event)) return
    if (isStepKey(event)) {
      isHeld = true
      return watch.endAfter(null)
    }
    // Once the key is up the user sees the step as done, and means Escape for a dialog or a menu.
    if (event.key === 'Escape' && isHeld) {
      swallow(event)
      gesture.cancel()
    }
    watch.end()
  })
  watch.on('keyup', (event) => {
    // macOS reports no release of a key that was pressed with ⌘, only that of ⌘.
    if (!isStepKey(event) && event.key !== 'Meta') return
    isHeld = false
    watch.endAfter(PAUSE_MS)
  })
  watch.on('pointerdown', watch.end)
  watch.on('blur', watch.end)
}
