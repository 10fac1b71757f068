import { useGestureProps, useUndoShortcuts } from '@backstitch/react'
import { useDispatch, useSelector } from 'react-redux'
import { set } from '../../test/editor'

/** Its edits never merge, so only a gesture can make one entry of several. */
function Control({ name, ...props }) {
  const dispatch = useDispatch()
  const value = useSelector((state) => state.page.values[name] ?? props.min ?? '')
  return (
    <input
      aria-label={name}
      style={{ display: 'block', width: 400, margin: 40 }}
      data-undo="history"
      value={value}
      onChange={(event) => dispatch(set(name, event.target.value))}
      {...useGestureProps(`Use ${name}`)}
      {...props}
    />
  )
}

export function Gestures() {
  useUndoShortcuts()
  return (
    <div>
      <Control name="slider" type="range" min={0} max={10} />
      <Control name="text" />
    </div>
  )
}
