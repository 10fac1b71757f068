import { useState } from 'react'
import { fromUnit, toUnit } from './pageLayout'
import { SIDES, type Margins, type Side } from './paper'
import type { Unit } from './pageSetup'

const LABELS = { top: 'Top', right: 'Right', bottom: 'Bottom', left: 'Left' }

interface MarginFieldsProps {
  margins: Margins
  unit: Unit
  invalid: Side[]
  problemId: string
  onChange(margins: Margins): void
}

/** A margin that is not typed in keeps its exact length, however often the unit changes. */
export function MarginFields({ margins, unit, invalid, problemId, onChange }: MarginFieldsProps) {
  const [typed, setTyped] = useState<Partial<Record<Side, string>>>({})
  const shown = (mm: number) => (Number.isNaN(mm) ? '' : toUnit(mm, unit))

  function type(side: Side, text: string): void {
    setTyped({ ...typed, [side]: text })
    onChange({ ...margins, [side]: fromUnit(parseLength(text), unit) })
  }

  return (
    <fieldset className="print-margin-fields">
      <legend>Margins ({unit})</legend>
      {SIDES.map((side) => (
        <label key={side} className="field">
          <span className="muted">{LABELS[side]}</span>
          <input
            className="input"
            inputMode="decimal"
            autoComplete="off"
            value={typed[side] ?? shown(margins[side])}
            aria-invalid={invalid.includes(side)}
            aria-describedby={invalid.includes(side) ? problemId : undefined}
            onChange={(event) => type(side, event.target.value)}
          />
        </label>
      ))}
    </fieldset>
  )
}

/** Takes a decimal comma too, which is all that some keypads offer. */
function parseLength(text: string): number {
  return /^\s*(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text) ? Number(text.replace(',', '.')) : NaN
}
