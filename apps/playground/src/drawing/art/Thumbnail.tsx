import { memo } from 'react'
import type { ThumbnailProps } from '../../documents/thumbnail'
import { counted } from '../../ui/counted'
import { shapesIn } from '../model/groups'
import type { Drawing } from '../model/shapes'
import { sheetFor } from '../model/sheet'
import { DrawingArt } from './DrawingArt'

const MANY_SHAPES = 200

function Picture({ content, isPresent }: ThumbnailProps<Drawing>) {
  const shapes = shapesIn(content.shapes)
  // A second copy of a large drawing would slow every frame of a drag, and the canvas shows this one.
  if (isPresent && shapes.length > MANY_SHAPES) {
    return (
      <p className="thumbnail words muted">
        {counted(shapes.length, 'shape')}. Point at another step to see it.
      </p>
    )
  }
  const sheet = sheetFor(shapes)
  return (
    <svg className="thumbnail" viewBox={`${sheet.x} ${sheet.y} ${sheet.width} ${sheet.height}`}>
      <rect {...sheet} fill="#fff" />
      <DrawingArt shapes={content.shapes} />
    </svg>
  )
}

/** It shows the whole drawing, so the other content is of no concern. */
export const Thumbnail = memo(
  Picture,
  (a, b) => a.content === b.content && a.isPresent === b.isPresent,
)
