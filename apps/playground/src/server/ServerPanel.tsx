import { Cloud, CloudOff, X } from 'lucide-react'
import { useRef, useState, useSyncExternalStore } from 'react'
import { Button, IconButton } from '../ui/Button'
import { getConditions, setConditions, subscribeToConditions, type Conditions } from './conditions'
import { RequestList } from './RequestList'
import './server.css'

const LATENCIES = [0, 100, 500, 2000, 5000]
const FAILURES = { never: 'None', alternate: 'Every other request', always: 'Every request' }

/** A button that shows how the mock server behaves, and the panel that sets it and lists requests. */
export function ServerPanel() {
  const button = useRef<HTMLButtonElement>(null)
  const [isOpen, setOpen] = useState(false)
  const { failures, latency } = useSyncExternalStore(subscribeToConditions, getConditions)
  const failing = failures !== 'never'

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
        className={failing ? 'error' : ''}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {failing ? <CloudOff size={16} aria-hidden /> : <Cloud size={16} aria-hidden />}
        Server: {failing ? 'failing' : `${latency} ms`}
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
  const shown = useSyncExternalStore(subscribeToConditions, getConditions)
  const change = (changes: Partial<Conditions>) => setConditions({ ...shown, ...changes })

  return (
    <div className="server-conditions">
      <label className="field">
        Latency
        <select
          className="input"
          value={shown.latency}
          onChange={(event) => change({ latency: Number(event.target.value) })}
        >
          {LATENCIES.map((latency) => (
            <option key={latency} value={latency}>
              {latency} ms
            </option>
          ))}
        </select>
      </label>
      <label className="field">
        Failures
        <select
          className="input"
          value={shown.failures}
          onChange={(event) => change({ failures: event.target.value as Conditions['failures'] })}
        >
          {Object.entries(FAILURES).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </label>
    </div>
  )
}
