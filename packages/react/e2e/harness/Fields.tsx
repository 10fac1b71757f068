import { useUndoShortcuts, useUnsavedChangesPrompt } from '@backstitch/react'
import { useDispatch, useSelector } from 'react-redux'
import { typed } from '../../test/editor'

const fillShadow = (html) => (host) => {
  if (host && !host.shadowRoot) host.attachShadow({ mode: 'open' }).innerHTML = html
}

/** Every kind of control that the keys can meet, with the hook mounted twice. */
export function Fields() {
  useUndoShortcuts()
  const { undoKeys } = useUndoShortcuts()
  useUnsavedChangesPrompt()
  const dispatch = useDispatch()
  const text = useSelector((state) => state.page.text)
  return (
    <>
      <kbd>{undoKeys}</kbd>
      <input aria-label="text input" />
      <input aria-label="number input" type="number" />
      <textarea aria-label="textarea" />
      <div aria-label="editable" contentEditable />
      <div ref={fillShadow('<input aria-label="shadow input">')} />

      <input aria-label="checkbox" type="checkbox" />
      <input aria-label="slider" type="range" />
      <input aria-label="read-only input" readOnly />
      <select aria-label="select" />
      <button aria-label="button" />
      <button aria-label="taker" onKeyDown={(event) => event.preventDefault()} />
      <div ref={fillShadow('<button aria-label="shadow button"></button>')} />

      <textarea
        aria-label="stored text"
        data-undo="history"
        value={text}
        onChange={(event) => dispatch(typed(event.target.value))}
      />
      <dialog onKeyDown={(event) => event.stopPropagation()}>
        <button />
      </dialog>
      <div data-undo="history">
        <div aria-label="marked editable" contentEditable />
        <div ref={fillShadow('<input aria-label="marked shadow input">')} />
        <input aria-label="opted out" data-undo="native" />
      </div>
    </>
  )
}
