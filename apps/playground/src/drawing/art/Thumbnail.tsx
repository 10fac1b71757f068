import { memo, useEffect, useState } from 'react'
import { shapesIn } from '../model/groups'
import type { Drawing } from '../model/shapes'
import { sheetFor } from '../model/sheet'
import { DrawingArt } from './DrawingArt'

const MANY_SHAPES = 200
const REST_MS = 400

const Sheet = memo(function Sheet({ content }: { content: Drawing }) {
  const sheet = sheetFor(shapesIn(content.shapes))
  return (
    <svg className="thumbnail" viewBox={`${sheet.x} ${sheet.y} ${sheet.width} ${sheet.height}`}>
      <rect {...sheet} fill="#fff" />
      <DrawingArt shapes={content.shapes} />
    </svg>
  )
})

/** A large drawing follows only after a rest, so that a drag does not draw every step twice. */
export function Thumbnail({ content }: { content: Drawing }) {
  const [rested, setRested] = useState(content)
  useEffect(() => {
    const timer = setTimeout(setRested, REST_MS, content)
    return () => clearTimeout(timer)
  }, [content])
  return <Sheet content={shapesIn(content.shapes).length > MANY_SHAPES ? rested : content} />
}
