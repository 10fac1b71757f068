import { useId } from 'react'

interface ChoiceProps<Value extends string> {
  legend: string
  labels: Record<Value, string>
  value: Value
  onChange(value: Value): void
}

/** A row of radio buttons. */
export function Choice<Value extends string>(props: ChoiceProps<Value>) {
  const { legend, labels, value, onChange } = props
  const name = useId()
  return (
    <fieldset className="print-options">
      <legend>{legend}</legend>
      {(Object.keys(labels) as Value[]).map((option) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {labels[option]}
        </label>
      ))}
    </fieldset>
  )
}
