import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react'
import { useRef, useState, type KeyboardEvent } from 'react'
import { Button, IconButton } from '../ui/Button'
import { Dialog } from '../ui/Dialog'
import { PagePreview, type Zoom } from './PagePreview'
import { usePrintJob } from './printJob'
import type { PrintSource } from './printout'

const ZOOMS: Record<string, Zoom> = {
  'Whole page': 'page',
  'Page width': 'width',
  ...Object.fromEntries([50, 75, 100, 150, 200, 400].map((zoom) => [`${zoom}%`, zoom])),
}

interface PreviewDialogProps {
  source: PrintSource
  onPrint(): void
  onClose(): void
}

export function PreviewDialog({ source, onPrint, onClose }: PreviewDialogProps) {
  const job = usePrintJob(source)
  const [wanted, setWanted] = useState(0)
  const [zoom, setZoom] = useState('Whole page')
  const stage = useRef<HTMLDivElement>(null)
  const last = job.printout.pageCount - 1
  // A colleague's edit can shorten the document while it is shown.
  const index = Math.min(wanted, last)
  const moves = [
    { key: 'Home', label: 'First page', icon: ChevronFirst, to: 0 },
    { key: 'PageUp', label: 'Previous page', icon: ChevronLeft, to: Math.max(index - 1, 0) },
    { key: 'PageDown', label: 'Next page', icon: ChevronRight, to: Math.min(index + 1, last) },
    { key: 'End', label: 'Last page', icon: ChevronLast, to: last },
  ]
  // Not `disabled`: a button that reaches the end would drop the focus.
  const buttons = moves.map(({ key, to, ...look }) => (
    <IconButton key={key} {...look} aria-disabled={to === index} onClick={() => show(to)} />
  ))

  function show(page: number): void {
    setWanted(page)
    if (page !== index) stage.current?.scrollTo({ top: 0 })
  }

  function turnPage(event: KeyboardEvent): void {
    const move = moves.find(({ key }) => key === event.key)
    if (!move) return
    event.preventDefault()
    show(move.to)
  }

  return (
    <Dialog
      title="Print preview"
      className="print-preview"
      onClose={onClose}
      onSubmit={onPrint}
      actions={
        <>
          <span className="print-summary muted">
            {source.setup.paper} {source.setup.orientation}
          </span>
          <Button onClick={onClose}>Close</Button>
          <Button type="submit" variant="primary">
            Print…
          </Button>
        </>
      }
    >
      {job.warning && <p className="error">{job.warning}</p>}
      <div className="print-toolbar">
        <div className="print-pager" onKeyDown={turnPage}>
          {buttons.slice(0, 2)}
          <span role="status">
            Page {index + 1} of {last + 1}
          </span>
          {buttons.slice(2)}
        </div>
        <select
          className="input"
          aria-label="Zoom"
          value={zoom}
          onChange={(event) => setZoom(event.target.value)}
        >
          {Object.keys(ZOOMS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <div
        ref={stage}
        className="print-stage"
        role="region"
        aria-label="Paper"
        tabIndex={0}
        data-autofocus
        onKeyDown={turnPage}
      >
        <PagePreview job={job} index={index} zoom={ZOOMS[zoom] ?? 'page'} />
      </div>
    </Dialog>
  )
}
