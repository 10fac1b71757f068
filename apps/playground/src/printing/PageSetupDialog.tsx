import { memo, useDeferredValue, useId, useState } from 'react'
import { Button } from '../ui/Button'
import { Dialog } from '../ui/Dialog'
import { Choice } from './Choice'
import { MarginFields } from './MarginFields'
import { findMarginProblem } from './pageLayout'
import { PAPERS, type Paper } from './paper'
import { PagePreview } from './PagePreview'
import { countPages } from './pageRange'
import { FIELDS, type Band, type PageSetup } from './pageSetup'
import { usePrintJob } from './printJob'
import type { PrintSource } from './printout'

const FIELD_LABELS = { title: 'Title', date: 'Date', pageNumber: 'Page number' }
const SCALING_LABELS = {
  page: 'Fit to the page',
  margins: 'Fit to the margins',
  actual: 'Actual size, tiled',
}

interface PageSetupDialogProps {
  source: PrintSource
  onApply(setup: PageSetup): void
  onClose(): void
}

/** Edits a copy, so that the whole visit is one entry in the history, or none. */
export function PageSetupDialog({ source, onApply, onClose }: PageSetupDialogProps) {
  const [draft, setDraft] = useState(source.setup)
  const [lastUsable, setLastUsable] = useState(source.setup)
  const shown = useDeferredValue(lastUsable)
  const problem = findMarginProblem(draft)
  const problemId = useId()

  function change(part: Partial<PageSetup>): void {
    const next = { ...draft, ...part }
    setDraft(next)
    if (!findMarginProblem(next)) setLastUsable(next)
  }

  function apply(): void {
    if (!problem) return onApply(draft)
    document.querySelector<HTMLElement>(`[aria-describedby="${problemId}"]`)?.focus()
  }

  return (
    <Dialog
      title="Page setup"
      className="print-setup"
      onClose={onClose}
      onSubmit={apply}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary">
            Apply
          </Button>
        </>
      }
    >
      <div className="print-setup-fields">
        <PaperField value={draft.paper} onChange={(paper) => change({ paper })} />
        <Choice
          legend="Orientation"
          labels={{ portrait: 'Portrait', landscape: 'Landscape' }}
          value={draft.orientation}
          onChange={(orientation) => change({ orientation })}
        />
        <Choice
          legend="Unit"
          labels={{ mm: 'Millimetres', in: 'Inches' }}
          value={draft.unit}
          onChange={(unit) => change({ unit })}
        />
        <div>
          <MarginFields
            key={draft.unit}
            margins={draft.margins}
            unit={draft.unit}
            invalid={problem?.sides ?? []}
            problemId={problemId}
            onChange={(margins) => change({ margins })}
          />
          <p id={problemId} role="alert" className="print-problem error">
            {problem?.message}
          </p>
        </div>
        <BandFields legend="Header" band={draft.header} onChange={(header) => change({ header })} />
        <BandFields legend="Footer" band={draft.footer} onChange={(footer) => change({ footer })} />
        {source.printable.scalable && (
          <Choice
            legend="Size"
            labels={SCALING_LABELS}
            value={draft.scaling}
            onChange={(scaling) => change({ scaling })}
          />
        )}
      </div>
      <Thumbnail {...source} setup={shown} />
    </Dialog>
  )
}

function PaperField({ value, onChange }: { value: Paper; onChange(paper: Paper): void }) {
  return (
    <label className="field">
      <span className="print-label">Paper</span>
      <select
        className="input"
        value={value}
        onChange={(event) => onChange(event.target.value as Paper)}
      >
        {Object.keys(PAPERS).map((paper) => (
          <option key={paper}>{paper}</option>
        ))}
      </select>
    </label>
  )
}

interface BandFieldsProps {
  legend: string
  band: Band
  onChange(band: Band): void
}

function BandFields({ legend, band, onChange }: BandFieldsProps) {
  return (
    <fieldset className="print-options">
      <legend>{legend}</legend>
      {FIELDS.map((field) => (
        <label key={field}>
          <input
            type="checkbox"
            checked={band[field]}
            onChange={(event) => onChange({ ...band, [field]: event.target.checked })}
          />
          {FIELD_LABELS[field]}
        </label>
      ))}
    </fieldset>
  )
}

const Thumbnail = memo(function Thumbnail(source: PrintSource) {
  const job = usePrintJob(source)
  return (
    <figure className="print-thumbnail">
      <div className="print-stage" aria-hidden>
        <PagePreview job={job} index={0} zoom="page" />
      </div>
      <figcaption className="muted">{countPages(job.printout.pageCount)}</figcaption>
    </figure>
  )
})
