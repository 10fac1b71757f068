import { clearHistory, setLimit, type HistoryStatus } from '@backstitch/core'
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react'
import { useDispatch } from 'react-redux'
import { useSettings } from '../settings'

interface FooterProps {
  scope: string
  status: HistoryStatus
}

export function Footer({ scope, status }: FooterProps): ReactElement {
  const { words, shows } = useSettings()
  const dispatch = useDispatch()
  return (
    <div className="bsi-footer">
      {shows('limit') && (
        <LimitField limit={status.limit} onSet={(limit) => dispatch(setLimit(limit, { scope }))} />
      )}
      {status.pendingEffects > 0 && (
        <span className="bsi-badge bsi-pending">{words.pending(status.pendingEffects)}</span>
      )}
      {shows('clear') && (
        <ClearButton count={status.length} onClear={() => dispatch(clearHistory({ scope }))} />
      )}
    </div>
  )
}

/** Takes effect on Enter or on leaving: on the way to 500, a limit of 5 would drop entries. */
function LimitField({ limit, onSet }: { limit: number; onSet: (limit: number) => void }) {
  const { words } = useSettings()
  const [draft, setDraft] = useState<string | null>(null)
  const wanted = draft === null ? limit : parseLimit(draft)

  function apply() {
    if (wanted !== null && wanted !== limit) onSet(wanted)
    setDraft(null)
  }

  function applyByKey(event: KeyboardEvent) {
    if (event.key === 'Escape') setDraft(null)
    if (event.key !== 'Enter') return
    event.preventDefault() // The inspector may sit inside a form.
    if (wanted !== null) apply()
  }

  return (
    <>
      <label className="bsi-limit">
        {words.limit}
        <input
          className="bsi-field"
          inputMode="numeric"
          placeholder={words.noLimit}
          value={draft ?? (Number.isFinite(limit) ? limit : '')}
          aria-invalid={wanted === null}
          onChange={(event) => setDraft(event.target.value)}
          onKeyDown={applyByKey}
          onBlur={apply}
        />
      </label>
      {wanted === null && (
        <p role="alert" className="bsi-question">
          {words.badLimit}
        </p>
      )}
    </>
  )
}

function parseLimit(text: string): number | null {
  if (text.trim() === '') return Infinity
  return /^\d{1,15}$/.test(text.trim()) ? Number(text) : null
}

/**
 * Asks first, since nothing undoes it. The button turns into Cancel and is never `disabled`, so it
 * keeps the focus throughout and a double click clears nothing.
 */
function ClearButton({ count, onClear }: { count: number; onClear: () => void }) {
  const { words } = useSettings()
  const [wasPressed, setPressed] = useState(false)
  const button = useRef<HTMLButtonElement>(null)
  if (wasPressed && count === 0) setPressed(false)

  function close() {
    setPressed(false)
    button.current?.focus()
  }

  function confirm() {
    close()
    onClear()
  }

  return (
    <span className="bsi-clear" onKeyDown={(event) => event.key === 'Escape' && close()}>
      {wasPressed && (
        <>
          <span role="alert" className="bsi-question">
            {words.confirmClear(count)}
          </span>
          <button type="button" className="bsi-button bsi-danger" onClick={confirm}>
            {words.clear}
          </button>
        </>
      )}
      <button
        ref={button}
        type="button"
        className="bsi-button"
        aria-disabled={count === 0}
        onClick={() => setPressed(!wasPressed)}
      >
        {wasPressed ? words.cancel : words.clear}
      </button>
    </span>
  )
}
