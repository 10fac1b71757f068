import { useGestureProps, useTransaction, useUndoShortcuts } from '@backstitch/react'
import { useRef, useState } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import { changed } from './store.js'

function Slider(props) {
  const dispatch = useDispatch()
  const size = useSelector((state) => state.page.size)
  const onChange = ({ target }) => dispatch(changed({ size: target.valueAsNumber }))
  return <input type="range" max={10} value={size} onChange={onChange} {...props} />
}

function GestureSlider() {
  return <Slider id="slider" {...useGestureProps('Resize')} />
}

/** Begins on any button, and hears of no release that happens elsewhere. */
function CarelessSlider() {
  const { begin, commit } = useTransaction()
  return <Slider id="careless" onPointerDown={() => begin('Resize')} onPointerUp={commit} />
}

function Handle() {
  const dispatch = useDispatch()
  const x = useSelector((state) => state.page.x)
  const grip = useRef(0)
  function move({ currentTarget, pointerId, clientX }) {
    if (!currentTarget.hasPointerCapture(pointerId)) return
    dispatch(changed({ x: Math.round(clientX - grip.current) }))
  }
  return (
    <button
      id="handle"
      style={{ width: 40, translate: x, touchAction: 'none' }}
      {...useGestureProps('Move')}
      onPointerDown={({ clientX }) => (grip.current = clientX - x)}
      onPointerMove={move}
    />
  )
}

function StoredText() {
  const dispatch = useDispatch()
  const text = useSelector((state) => state.page.text)
  const onChange = ({ target }) => dispatch(changed({ text: target.value }))
  const gesture = useGestureProps('Compose')
  return <textarea id="stored" data-undo="history" value={text} onChange={onChange} {...gesture} />
}

export function Controls() {
  const [showsSliders, setShowsSliders] = useState(true)
  useUndoShortcuts()
  return (
    // An open context menu would keep the mouse from the test.
    <div onContextMenu={(event) => event.preventDefault()}>
      <button id="hide" onClick={() => setShowsSliders(false)} />
      <StoredText />
      <input id="plain" />
      <input id="checkbox" type="checkbox" />
      <Handle />
      {showsSliders && <GestureSlider />}
      {showsSliders && <CarelessSlider />}
    </div>
  )
}
