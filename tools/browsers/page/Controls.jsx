import { useGestureProps, useTransaction, useUndoShortcuts } from '@backstitch/react'
import { useState } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import { Handle } from './Handles.jsx'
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
      <Handle as="button" id="handle" style={{ width: 40 }} />
      {showsSliders && <GestureSlider />}
      {showsSliders && <CarelessSlider />}
    </div>
  )
}
