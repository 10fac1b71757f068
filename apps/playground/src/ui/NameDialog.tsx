import { useState } from 'react'
import { Button } from './Button'
import { Dialog } from './Dialog'
import { messageOf } from './notify'

interface Props {
  title: string
  label: string
  initialName: string
  /** The dialog stays open until this is done. If it fails, the dialog says why. */
  onConfirm(name: string): unknown
  onClose(confirmed: boolean): void
}

/** Asks for the name under which to save something. */
export function NameDialog({ title, label, initialName, onConfirm, onClose }: Props) {
  const [name, setName] = useState(initialName)
  const [busy, setBusy] = useState(false)
  const [failure, setFailure] = useState<string>()

  async function confirm() {
    setBusy(true)
    try {
      await onConfirm(name.trim())
      onClose(true)
    } catch (error) {
      setFailure(messageOf(error))
      setBusy(false)
    }
  }

  return (
    <Dialog
      title={title}
      onClose={() => busy || onClose(false)}
      onSubmit={() => busy || confirm()}
      actions={
        <>
          <Button disabled={busy} onClick={() => onClose(false)}>
            Cancel
          </Button>
          <Button variant="primary" type="submit" disabled={name.trim() === ''}>
            {busy ? 'Saving…' : failure ? 'Retry' : 'Save'}
          </Button>
        </>
      }
    >
      <label className="field">
        {label}
        <input
          className="input"
          data-autofocus
          maxLength={120}
          readOnly={busy}
          value={name}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      {failure && !busy && (
        <p role="alert" className="error">
          Could not save. {failure}
        </p>
      )}
    </Dialog>
  )
}
