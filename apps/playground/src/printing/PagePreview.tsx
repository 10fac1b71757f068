import type { CSSProperties } from 'react'
import { Page } from './Page'
import type { PrintJob } from './printJob'

/** A percentage of actual size, or what to fit into the nearest CSS container. */
export type Zoom = 'page' | 'width' | number

interface PagePreviewProps {
  job: PrintJob
  index: number
  zoom: Zoom
}

/** A page on screen, with its margins marked. */
export function PagePreview({ job, index, zoom }: PagePreviewProps) {
  const { paper, frame } = job.layout
  const fits = { page: `min(100cqw, ${(100 * paper.width) / paper.height}cqh)`, width: '100cqw' }
  const style: CSSProperties = {
    width: typeof zoom === 'number' ? `${(paper.width * zoom) / 100}mm` : fits[zoom],
  }
  const margins = [
    `M${frame.x} 0 V${paper.height} M${frame.x + frame.width} 0 V${paper.height}`,
    `M0 ${frame.y} H${paper.width} M0 ${frame.y + frame.height} H${paper.width}`,
  ]
  return (
    <Page job={job} index={index} className="print-paper" style={style}>
      <path className="print-margins" d={margins.join(' ')} />
    </Page>
  )
}
