import { breakMerge } from '@backstitch/core'
import type { KeyboardEvent } from 'react'
import { shallowEqual } from 'react-redux'
import { useDraft } from '../../documents/drafts/useDraft'
import { useDocument, useDocumentDispatch } from '../../documents/useDocument'
import { isShortcut } from '../../ui/keys'
import { selectChosen, selectChosenIds } from '../editing/selectors'
import { shapesMoved, shapesResized, shapesRotated } from '../editing/slice'
import { clamp, round } from '../model/geometry'
import { frameAround, keepsProportions } from '../model/transform'

const PLACE = { min: -100_000, max: 100_000 }
const SIZE = { min: 1, max: 100_000 }

interface NumberFieldProps {
  label: string
  value: number
  min: number
  max: number
  disabled?: boolean
  onChange(value: number): void
}

/** A typed number is a draft until Enter or leaving the field; the arrow keys count at once. */
function NumberField({ label, value, min, max, disabled, onChange }: NumberFieldProps) {
  const dispatch = useDocumentDispatch()
  const ids = useDocument(selectChosenIds)
  const [draft, setDraft] = useDraft<{ label: string; ids: string[]; text: string }>('number')
  const typed = draft?.label === label && shallowEqual(draft.ids, ids) ? draft.text : undefined

  function submit(text: string | undefined) {
    if (draft) setDraft(undefined)
    if (text) onChange(clamp(Number(text), min, max))
  }

  function onKeyDown(event: KeyboardEvent) {
    if (typed === undefined) return
    if (event.key === 'Enter') {
      submit(typed)
      dispatch(breakMerge())
    } else if (event.key === 'Escape' || isShortcut(event.nativeEvent, 'Z')) {
      event.preventDefault()
      setDraft(undefined)
    }
  }

  return (
    <label className="drawing-number">
      <span>{label}</span>
      <input
        className="input"
        type="number"
        step="any"
        disabled={disabled}
        data-first-focus={typed === undefined ? undefined : true}
        value={typed ?? round(value, 1)}
        onChange={({ target: { value: text }, nativeEvent }) =>
          (nativeEvent as InputEvent).inputType ? setDraft({ label, ids, text }) : submit(text)
        }
        onBlur={() => submit(typed)}
        onKeyDown={onKeyDown}
      />
    </label>
  )
}

/** Move, resize and rotate by number, and so by keyboard. */
export function FrameFields() {
  const dispatch = useDocumentDispatch()
  const chosen = useDocument(selectChosen)
  const ids = useDocument(selectChosenIds)
  if (chosen.length === 0) return null
  const frame = frameAround(chosen)

  const move = (x: number, y: number) => dispatch(shapesMoved({ ids, by: { x, y } }))
  const rotate = (angle: number) => dispatch(shapesRotated({ ids, angle }))
  function resize(x: number, y: number) {
    const scale = keepsProportions(chosen) ? { x: x * y, y: x * y } : { x, y }
    dispatch(shapesResized({ ids, anchor: { x: 0, y: 0 }, scale }))
  }

  return (
    <div className="drawing-section drawing-frame-fields">
      <NumberField label="X" value={frame.x} {...PLACE} onChange={(x) => move(x - frame.x, 0)} />
      <NumberField label="Y" value={frame.y} {...PLACE} onChange={(y) => move(0, y - frame.y)} />
      <NumberField
        label="Angle"
        value={frame.rotation}
        min={-360}
        max={360}
        onChange={(angle) => rotate(angle - frame.rotation)}
      />
      <NumberField
        label="Width"
        value={frame.width}
        {...SIZE}
        disabled={frame.width === 0}
        onChange={(width) => resize(width / frame.width, 1)}
      />
      <NumberField
        label="Height"
        value={frame.height}
        {...SIZE}
        disabled={frame.height === 0}
        onChange={(height) => resize(1, height / frame.height)}
      />
    </div>
  )
}
