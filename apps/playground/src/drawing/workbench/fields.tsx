import { useGestureProps } from '@backstitch/react'
import * as Toolbar from '@radix-ui/react-toolbar'
import { useId } from 'react'
import { useDocument } from '../../documents/useDocument'
import { changeLabel } from '../editing/commands'
import { selectChosenItems } from '../editing/selectors'
import type { DrawingState } from '../editing/slice'
import { round } from '../model/geometry'

const SWATCHES = {
  Black: '#1f2937',
  White: '#ffffff',
  Red: '#ef4444',
  Orange: '#fb923c',
  Yellow: '#fde047',
  Green: '#22c55e',
  Blue: '#3b82f6',
  Violet: '#8b5cf6',
}

interface FieldProps<Value> {
  label: string
  value: Value
  onChange(value: Value): void
}

export function ColorField({ label, value, onChange }: FieldProps<string>) {
  return (
    <div className="drawing-color">
      <label className="drawing-row">
        <span>{label}</span>
        <input type="color" value={value} onChange={(event) => onChange(event.target.value)} />
      </label>
      <Toolbar.Root className="drawing-swatches" aria-label={`${label} swatches`}>
        {Object.entries(SWATCHES).map(([name, color]) => (
          <Toolbar.Button
            key={name}
            aria-label={name}
            aria-pressed={color === value}
            title={name}
            style={{ background: color }}
            onClick={() => onChange(color)}
          />
        ))}
      </Toolbar.Root>
    </div>
  )
}

interface Range {
  min: number
  max: number
}

export function SliderField(props: FieldProps<number> & Range & { unit?: string }) {
  const { label, value, min, max, unit = '', onChange } = props
  const gesture = useGestureProps(
    useDocument((state: DrawingState) => changeLabel(label, selectChosenItems(state))),
  )
  const id = useId()
  return (
    <div className="drawing-row">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        value={value}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        {...gesture}
      />
      <span className="drawing-reading" aria-hidden>
        {round(value, 1)}
        {unit}
      </span>
    </div>
  )
}

export function ChoiceField<Value extends string>(
  props: FieldProps<Value> & { names: Partial<Record<Value, string>> },
) {
  const { label, value, names, onChange } = props
  const id = useId()
  return (
    <div className="drawing-row">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        className="input"
        value={value}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {Object.entries<string | undefined>(names).map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
    </div>
  )
}
