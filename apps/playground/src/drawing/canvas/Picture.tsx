import { memo } from 'react'
import { useDocument } from '../../documents/useDocument'
import { DrawingArt } from '../art/DrawingArt'
import { selectShapes } from '../editing/selectors'
import { sheetFor } from '../model/sheet'
import type { Camera } from './camera'

const viewBoxOf = ({ x, y, width, height }: Camera): string => `${x} ${y} ${width} ${height}`

interface PictureProps {
  camera: Camera
  /** A text whose editor stands in for it. */
  hiddenId?: string
}

/** The drawing on its sheet of paper, which is white in every theme, as it will be in print. */
export const Picture = memo(function Picture({ camera, hiddenId }: PictureProps) {
  const shapes = useDocument(selectShapes)
  return (
    <svg className="drawing-picture" viewBox={viewBoxOf(camera)} aria-hidden>
      <rect className="drawing-sheet" {...sheetFor(shapes)} />
      <DrawingArt shapes={hiddenId ? shapes.filter(({ id }) => id !== hiddenId) : shapes} />
    </svg>
  )
})
