import { useLayoutEffect, useMemo, useState, type RefObject } from 'react'
import { useDemoStep } from '../../demos/useDemoStep'
import { centerOf } from '../model/geometry'
import type { Box, Point } from '../model/shapes'
import { BLANK_SHEET } from '../model/sheet'
import { allowedZoom, cameraOn, toDrawing, type Camera } from './camera'

type Size = Pick<Box, 'width' | 'height'>

/** A fitted box stays fitted when the view changes size, until the user zooms or pans. */
type Aim = { center: Point; zoom: number } | { fit: Box; mostZoom: number }

export interface CameraControls {
  /** Moves the picture by so many screen pixels. */
  pan(by: Point): void
  /** Keeps a point of the screen in place, by default its middle. */
  zoomBy(factor: number, onScreen?: Point): void
  fit(box: Box): void
}

const FIT_MARGIN = 16
const MOST_FIT_ZOOM = 4

/** Lets a drawing come back as it was left when its tab is shown again. */
const lastAims = new Map<string, Aim>()

function resolve(aim: Aim, size: Size): Camera {
  if ('center' in aim) return cameraOn(aim.center, aim.zoom, size)
  const across = (size.width - 2 * FIT_MARGIN) / aim.fit.width
  const down = (size.height - 2 * FIT_MARGIN) / aim.fit.height
  return cameraOn(centerOf(aim.fit), allowedZoom(Math.min(across, down, aim.mostZoom)), size)
}

function useSize(ref: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 1, height: 1 })
  useLayoutEffect(() => {
    const element = ref.current!
    const measure = () => {
      const { width, height } = element.getBoundingClientRect()
      if (width > 0 && height > 0) setSize({ width, height })
    }
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    measure()
    return () => observer.disconnect()
  }, [ref])
  return size
}

/** Zoom and pan are the view's own state, and so never enter the history. */
export function useCamera(
  ref: RefObject<HTMLElement | null>,
  documentId: string,
  firstSight: () => Box,
): [Camera, CameraControls] {
  const size = useSize(ref)
  const [aim, setAim] = useState<Aim>(
    () => lastAims.get(documentId) ?? { fit: firstSight(), mostZoom: 1 },
  )
  useLayoutEffect(() => void lastAims.set(documentId, aim), [documentId, aim])
  useDemoStep(documentId, () => setAim({ fit: BLANK_SHEET, mostZoom: 1 }))

  const controls = useMemo((): CameraControls => {
    const middle = { x: size.width / 2, y: size.height / 2 }
    return {
      pan: (by) =>
        setAim((old) => {
          const camera = resolve(old, size)
          const center = toDrawing(camera, { x: middle.x - by.x, y: middle.y - by.y })
          return { center, zoom: camera.zoom }
        }),
      zoomBy: (factor, onScreen = middle) =>
        setAim((old) => {
          const camera = resolve(old, size)
          const zoom = allowedZoom(camera.zoom * factor)
          const fixed = toDrawing(camera, onScreen)
          const x = fixed.x + (middle.x - onScreen.x) / zoom
          const y = fixed.y + (middle.y - onScreen.y) / zoom
          return { center: { x, y }, zoom }
        }),
      fit: (box) => setAim({ fit: box, mostZoom: MOST_FIT_ZOOM }),
    }
  }, [size])

  return [useMemo(() => resolve(aim, size), [aim, size]), controls]
}
