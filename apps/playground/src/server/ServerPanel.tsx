import { Cloud, CloudOff, X } from 'lucide-react'
import { useRef, useState, useSyncExternalStore } from 'react'
import { useAppDispatch, useAppSelector } from '../app/hooks'
import { Button, IconButton } from '../ui/Button'
import { getConditions, setConditions, subscribeToConditions, type Conditions } from './conditions'
import { connectionChanged, selectConnection, selectIsOffline } from './connectionSlice'
import { RequestList } from './RequestList'
import { setOffline } from './setOffline'
import './server.css'

const LATENCIES = Object.fromEntries([0, 100, 500, 2000, 5000].map((ms) => [ms, `${ms} ms`]))
const FAILURES: Record<Conditions['failures'], string> = {
  never: 'None',
  alternate: 'Every other request',
  always: 'Every request',
  refuseAlternate: 'Refuse every other edit',
  refuseAll: 'Refuse every edit',
}
const POLLING = { 0: 'Off: the server pushes', 2000: 'Every 2 s', 10000: 'Every 10 s' }

/** A button that shows how the mock server behaves, and the panel that sets it and lists requests. */
export function ServerPanel() {
  const button = useRef<HTMLButtonElement>(null)
  const [isOpen, setOpen] = useState(false)
  const { failures, latency } = useSyncExternalStore(subscribeToConditions, getConditions)
  const isOffline = useAppSelector(selectIsOffline)
  const trouble = isOffline ? 'offline' : failures !== 'never' && 'failing'

  function close() {
    setOpen(false)
    button.current?.focus()
  }

  // The panel stays open over a click elsewhere, so that the requests of an edit can be watched.
  return (
    <div className="server" onKeyDown={({ key }) => key === 'Escape' && close()} data-own-keys>
      <Button
        ref={button}
        variant="quiet"
        className={trouble ? 'error' : ''}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {trouble ? <CloudOff size={16} aria-hidden /> : <Cloud size={16} aria-hidden />}
        Server: {trouble || `${latency} ms`}
      </Button>
      {isOpen && (
        <div role="group" aria-label="Server" className="server-panel">
          <div className="server-heading">
            <p className="muted">A mock server keeps your documents in this browser.</p>
            <IconButton icon={X} label="Close the Server panel" onClick={close} />
          </div>
          <ConditionFields />
          <RequestList />
        </div>
      )}
    </div>
  )
}

function ConditionFields() {
  const dispatch = useAppDispatch()
  const { isOffline, pollEvery } = useAppSelector(selectConnection)
  const shown = useSyncExternalStore(subscribeToConditions, getConditions)
  const change = (changes: Partial<Conditions>) => setConditions({ ...shown, ...changes })

  return (
    <div className="server-conditions">
      <Select
        label="Latency"
        options={LATENCIES}
        value={shown.latency}
        onChange={(latency) => change({ latency: Number(latency) })}
      />
      <Select
        label="Failures"
        options={FAILURES}
        value={shown.failures}
        onChange={(failures) => change({ failures: failures as Conditions['failures'] })}
      />
      <label className="server-offline">
        <input
          type="checkbox"
          role="switch"
          checked={isOffline}
          onChange={(event) => dispatch(setOffline(event.target.checked))}
        />
        Offline
      </label>
      <Select
        label="Polling"
        options={POLLING}
        value={pollEvery}
        onChange={(ms) => dispatch(connectionChanged({ pollEvery: Number(ms) }))}
      />
    </div>
  )
}

interface SelectProps {
  label: string
  /** The words for each value. */
  options: Record<string, string>
  value: string | number
  onChange(value: string): void
}

function Select({ label, options, value, onChange }: SelectProps) {
  return (
    <label className="field">
      {label}
      <select className="input" value={value} onChange={(event) => onChange(event.target.value)}>
        {Object.entries(options).map(([each, words]) => (
          <option key={each} value={each}>
            {words}
          </option>
        ))}
      </select>
    </label>
  )
}
