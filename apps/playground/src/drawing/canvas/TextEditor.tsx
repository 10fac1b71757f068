import { useEffect, useRef, type KeyboardEvent, type RefObject } from 'react'
import { viewInUse } from '../../documents/viewFocus'
import { fromFrame } from '../model/geometry'
import { FONT_FAMILIES, LINE_HEIGHT, textSize } from '../model/text'
import { toScreen } from './camera'
import type { Canvas } from './useCanvas'
import type { TextDraft } from './useTextEditing'

interface TextEditorProps {
  draft: TextDraft
  canvas: Canvas
  stage: RefObject<HTMLElement | null>
}

/** Edits a text where it stands. */
export function TextEditor({ draft: { shape, text }, canvas, stage }: TextEditorProps) {
  const { camera, text: editing } = canvas
  const ref = useRef<HTMLTextAreaElement>(null)
  const isCancelled = useRef(false)
  const corner = toScreen(camera, fromFrame(shape, { x: 0, y: 0 }))
  const { width, height } = textSize({ ...shape, text })

  // The other pane may show this draft too. Typing that was interrupted goes on at its end.
  useEffect(() => {
    const area = ref.current!
    if (viewInUse() !== stage.current) return
    area.focus()
    area.setSelectionRange(area.value === shape.text ? 0 : area.value.length, area.value.length)
  }, [stage, shape.text])

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    event.stopPropagation()
    const isEnd = event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey)
    if (!isEnd || event.nativeEvent.isComposing) return
    event.preventDefault()
    isCancelled.current = event.key === 'Escape'
    stage.current?.focus()
  }

  return (
    <textarea
      ref={ref}
      className="drawing-text-editor"
      aria-label="Text on the canvas"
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
      onChange={(event) => editing.setDraft({ shape, text: event.target.value })}
      onKeyDown={onKeyDown}
      onBlur={() => (isCancelled.current ? editing.setDraft(undefined) : editing.finish())}
    />
  )
}
