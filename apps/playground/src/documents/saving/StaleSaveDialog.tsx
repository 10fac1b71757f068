import { useState } from 'react'
import { Button } from '../../ui/Button'
import { Dialog } from '../../ui/Dialog'

const WAYS = [
  {
    way: 'merge',
    name: 'Merge',
    effect: 'Keeps the edits of both. Where they clash, yours stays, unless they deleted the item.',
  },
  { way: 'copy', name: 'Save a copy', effect: 'Keeps both versions, as two documents.' },
  { way: 'replace', name: 'Replace', effect: 'Keeps your version. Their edits are lost.' },
] as const

export type StaleSaveAnswer = (typeof WAYS)[number]['way'] | 'cancel'

interface Props {
  title: string
  canMerge: boolean
  onAnswer(answer: StaleSaveAnswer): void
}

export function StaleSaveDialog({ title, canMerge, onAnswer }: Props) {
  const [chosen, setChosen] = useState<StaleSaveAnswer>(canMerge ? 'merge' : 'copy')
  return (
    <Dialog
      title={`“${title}” was also changed elsewhere`}
      onClose={() => onAnswer('cancel')}
      onSubmit={() => onAnswer(chosen)}
      actions={
        <>
          <Button onClick={() => onAnswer('cancel')}>Cancel</Button>
          <Button variant="primary" type="submit">
            Save
          </Button>
        </>
      }
    >
      <fieldset className="options">
        <legend className="muted">The server’s version has edits that may clash with yours.</legend>
        {WAYS.filter(({ way }) => canMerge || way !== 'merge').map(({ way, name, effect }) => (
          <label key={way}>
            <input
              type="radio"
              name="way"
              checked={way === chosen}
              onChange={() => setChosen(way)}
            />
            <span>
              <strong>{name}</strong> <span className="muted">{effect}</span>
            </span>
          </label>
        ))}
      </fieldset>
    </Dialog>
  )
}
