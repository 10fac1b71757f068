import type { PointerEvent } from 'react'
import { swallow, type Watch } from './watch'

/** Gives a handle the moves of the pointer that pressed it, for as long as the watch lasts. */
export function holdPointer(watch: Watch, press: PointerEvent): void {
  capturePointer(watch, press)
  holdOffDragAndDrop(watch)
}

function capturePointer(watch: Watch, press: PointerEvent): void {
  const { target, currentTarget: handle, pointerId, isTrusted } = press
  // An <input> follows the pointer by itself, and in WebKit stops doing so under a capture.
  if ((target as Element).localName === 'input') return
  // An event that a script or a test made has no pointer behind it.
  if (!isTrusted) return
  try {
    handle.setPointerCapture(pointerId)
  } catch {
    // The pointer is locked, or the handle has left the page. The gesture needs no capture to end.
    return
  }
  watch.atEnd(() => {
    if (handle.hasPointerCapture(pointerId)) handle.releasePointerCapture(pointerId)
  })
}

/** Browsers drag images, links and selected text unasked, and take the pointer away to do so. */
function holdOffDragAndDrop(watch: Watch): void {
  watch.on('dragstart', (event) => {
    if (event.composedPath().some(isDraggableOnPurpose)) return
    swallow(event)
    // Without drag-and-drop the release is a click, which would follow the link.
    watch.on('click', (click) => click.preventDefault())
  })
}

/** By the attribute, since the property is also true for every image and link. */
function isDraggableOnPurpose(node: EventTarget): boolean {
  return !!(node as Partial<Element>).matches?.('[draggable=true]')
}
