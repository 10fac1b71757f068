import { useRef, useState, type KeyboardEvent } from 'react'
import { fromFrame } from '../model/geometry'
import type { TextShape } from '../model/shapes'
import { FONT_FAMILIES, LINE_HEIGHT, textSize } from '../model/text'
import { toScreen, type Camera } from './camera'

interface TextEditorProps {
  shape: TextShape
  camera: Camera
  /** Gets the new text, or `null` when the edit is cancelled. */
  onDone(text: string | null): void
}

/** Edits a text where it stands. The document hears of it once, at the end. */
export function TextEditor({ shape, camera, onDone }: TextEditorProps) {
  const [text, setText] = useState(shape.text)
  const isCancelled = useRef(false)
  const corner = toScreen(camera, fromFrame(shape, { x: 0, y: 0 }))
  const { width, height } = textSize({ ...shape, text })

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    event.stopPropagation()
    const isEnd = event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey)
    if (!isEnd || event.nativeEvent.isComposing) return
    event.preventDefault()
    isCancelled.current = event.key === 'Escape'
    event.currentTarget.parentElement?.querySelector<HTMLElement>('.drawing-stage')?.focus()
  }

  return (
    <textarea
      className="drawing-text-editor"
      aria-label="Text on the canvas"
      autoFocus
      wrap="off"
      value={text}
      style={{
        width: width + shape.fontSize,
        height,
        color: shape.style.stroke,
        font: `${shape.fontSize}px/${LINE_HEIGHT} ${FONT_FAMILIES[shape.font]}`,
        translate: `${corner.x}px ${corner.y}px`,
        rotate: `${shape.rotation}deg`,
        scale: String(camera.zoom),
      }}
      onFocus={(event) => event.target.select()}
      onChange={(event) => setText(event.target.value)}
      onKeyDown={onKeyDown}
      onBlur={() => onDone(isCancelled.current ? null : text)}
    />
  )
}
