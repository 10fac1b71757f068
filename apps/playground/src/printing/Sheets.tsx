import { memo } from 'react'
import { createPortal } from 'react-dom'
import { Page } from './Page'
import type { PrintJob } from './printJob'

export interface SheetsProps {
  job: PrintJob
  /** Counted from 0. */
  pages: number[]
}

/** The pages at their true size. Hidden on screen, they are all that the printer sees. */
export const Sheets = memo(function Sheets({ job, pages }: SheetsProps) {
  const width = `${job.layout.paper.width}mm`
  const height = `${job.layout.paper.height}mm`
  // Browsers round the paper's size, and a sheet that overhung it by a hair would add a blank page.
  const sheet = { height: `calc(${height} - 0.5mm)` }
  return createPortal(
    <div className="print-sheets">
      {/* With no margin, the browser has no room for a header and footer of its own. */}
      <style>{`@page { size: ${width} ${height}; margin: 0 }`}</style>
      {pages.map((index) => (
        <div key={index} className="print-sheet" style={sheet}>
          <Page job={job} index={index} width={width} height={height} />
        </div>
      ))}
    </div>,
    document.body,
  )
})
