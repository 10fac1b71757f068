// Handles with content that the browser would drag by itself, and one for a locked pointer.
import { useGestureProps } from '@backstitch/react'
import { useRef } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import { changed } from './store.js'

const PICTURE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="80" height="30"/>`

export function Handle({ as: Tag = 'div', style, ...props }) {
  const dispatch = useDispatch()
  const x = useSelector((state) => state.page.x)
  const grip = useRef(0)
  function move({ currentTarget, pointerId, clientX }) {
    if (!currentTarget.hasPointerCapture(pointerId)) return
    dispatch(changed({ x: Math.round(clientX - grip.current) }))
  }
  return (
    <Tag
      style={{ translate: x, touchAction: 'none', ...style }}
      {...useGestureProps('Move')}
      onPointerDown={({ clientX }) => (grip.current = clientX - x)}
      onPointerMove={move}
      {...props}
    />
  )
}

function LockedHandle() {
  const dispatch = useDispatch()
  const size = useSelector((state) => state.page.size)
  const step = () => dispatch(changed({ size: size + 1 }))
  return (
    <div
      id="locked"
      {...useGestureProps('Turn')}
      onClick={({ currentTarget }) =>
        document.pointerLockElement || currentTarget.requestPointerLock()
      }
      onPointerDown={() => document.pointerLockElement && step()}
      onPointerUp={() => document.pointerLockElement && step()}
    />
  )
}

/** Notes a drag-and-drop that would begin, and calls it off so that the test keeps the mouse. */
function noteDrag(event) {
  document.title = event.defaultPrevented ? 'Prevented' : 'Dragged'
  event.preventDefault()
}

export function Handles() {
  return (
    <div>
      <Handle children={<img id="image" src={PICTURE} />} />
      <Handle children={<a id="link" href="#followed" children="A link in a handle" />} />
      <Handle as="a" id="linkHandle" href="#followed" children="A link as a handle" />
      <Handle children={<span id="selected" children="Selected text" />} />
      <Handle children={<img id="draggable" src={PICTURE} draggable onDragStart={noteDrag} />} />
      <section draggable onDragStart={noteDrag}>
        <Handle children={<img id="inDraggable" src={PICTURE} />} />
      </section>
      <LockedHandle />
    </div>
  )
}
