import { useId, useRef, useState } from 'react'
import { Button } from '../ui/Button'
import { Dialog } from '../ui/Dialog'
import { Choice } from './Choice'
import { countPages, parsePageRange } from './pageRange'
import { usePrintJob, type PrintJob } from './printJob'
import type { PrintSource } from './printout'

interface PrintDialogProps {
  source: PrintSource
  onPrint(job: PrintJob, pages: number[]): void
  onClose(): void
}

export function PrintDialog({ source, onPrint, onClose }: PrintDialogProps) {
  const job = usePrintJob(source)
  const { pageCount } = job.printout
  const [extent, setExtent] = useState<'all' | 'range'>('all')
  const [range, setRange] = useState('')
  const [problem, setProblem] = useState('')
  const rangeField = useRef<HTMLInputElement>(null)
  const problemId = useId()

  function choose(chosen: typeof extent, text: string): void {
    setExtent(chosen)
    setRange(text)
    setProblem('')
  }

  function print(): void {
    const choice = parsePageRange(extent === 'all' ? '1-' : range, pageCount)
    if ('pages' in choice) return onPrint(job, choice.pages)
    setProblem(choice.problem)
    rangeField.current?.focus()
  }

  return (
    <Dialog
      title="Print"
      onClose={onClose}
      onSubmit={print}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary">
            Print
          </Button>
        </>
      }
    >
      <p className="print-subject">
        {job.title}: {countPages(pageCount)}, {source.setup.paper} {source.setup.orientation}
      </p>
      {job.warning && <p className="error">{job.warning}</p>}
      <div className="field">
        <Choice
          legend="Pages"
          labels={{ all: 'All', range: 'Range' }}
          value={extent}
          onChange={(chosen) => choose(chosen, range)}
        />
        <input
          ref={rangeField}
          className="input"
          aria-label="Page range"
          placeholder="For example 1-3, 5"
          autoComplete="off"
          value={range}
          aria-invalid={problem !== ''}
          aria-describedby={problemId}
          onChange={({ target }) => choose(target.value ? 'range' : extent, target.value)}
        />
        <p id={problemId} role="alert" className="print-problem error">
          {problem}
        </p>
      </div>
      <p className="muted">Your browser asks for the printer and the number of copies next.</p>
    </Dialog>
  )
}
