import { useDocument, useDocumentDispatch } from '../../documents/useDocument'
import { selectChosen, selectChosenIds } from '../editing/selectors'
import { shapesMoved, shapesResized, shapesRotated } from '../editing/slice'
import { frameAround, keepsProportions } from '../model/transform'
import { NumberField } from './fields'

const PLACE = { min: -100_000, max: 100_000 }
const SIZE = { min: 1, max: 100_000 }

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
