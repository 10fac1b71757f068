import type { SVGAttributes } from 'react'
import type { Band } from './pageSetup'
import type { PrintJob } from './printJob'
import { createMeasure, MM_PER_POINT, typeface } from './typeface'
import { shorten } from './wrapText'

const BAND_FONT_SIZE = 9 * MM_PER_POINT
const BAND_GAP = 4

interface PageProps extends SVGAttributes<SVGSVGElement> {
  job: PrintJob
  index: number
}

/** One sheet of paper. The preview and the printer both show this, at different sizes. */
export function Page({ job, index, children, ...props }: PageProps) {
  const { paper, frame, setup } = job.layout
  return (
    <svg viewBox={`0 0 ${paper.width} ${paper.height}`} {...props}>
      <PageBand job={job} index={index} band={setup.header} baseline={frame.y + 3} />
      {job.printout.drawPage(index)}
      <PageBand job={job} index={index} band={setup.footer} baseline={frame.y + frame.height - 1} />
      {children}
    </svg>
  )
}

interface PageBandProps {
  job: PrintJob
  index: number
  band: Band
  baseline: number
}

/** A header or a footer: the title on the left, in the room that date and page number leave. */
function PageBand({ job, index, band, baseline }: PageBandProps) {
  const { x, width } = job.layout.frame
  const measure = createMeasure(BAND_FONT_SIZE)
  const pageNumber = `Page ${index + 1} of ${job.printout.pageCount}`
  const details = [band.date && job.date, band.pageNumber && pageNumber].filter(Boolean).join(' · ')
  const room = details ? width - measure(details) - BAND_GAP : width
  return (
    <g {...typeface(BAND_FONT_SIZE)}>
      {band.title && room > BAND_GAP && (
        <text x={x} y={baseline}>
          {shorten(job.title, room, measure)}
        </text>
      )}
      {details && (
        <text x={x + width} y={baseline} textAnchor="end">
          {details}
        </text>
      )}
    </g>
  )
}
