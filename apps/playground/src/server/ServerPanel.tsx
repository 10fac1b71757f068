import { Cloud, CloudOff } from 'lucide-react'
import { useId, useState } from 'react'
import { Button } from '../ui/Button'
import { getConditions, setConditions, type Conditions } from './conditions'
import './server.css'

const LATENCIES = [0, 100, 500, 2000, 5000]
const FAILURES = { never: 'None', alternate: 'Every other request', always: 'Every request' }

/** A button that shows how the mock server behaves, and the panel that sets it. */
export function ServerPanel() {
  const id = useId()
  const [shown, setShown] = useState(getConditions)
  const failing = shown.failures !== 'never'

  function change(changes: Partial<Conditions>) {
    setConditions({ ...shown, ...changes })
    setShown(getConditions())
  }

  return (
    <>
      <Button variant="quiet" className={failing ? 'error' : ''} popoverTarget={id}>
        {failing ? <CloudOff size={16} aria-hidden /> : <Cloud size={16} aria-hidden />}
        Server: {failing ? 'failing' : `${shown.latency} ms`}
      </Button>
      <div id={id} popover="auto" role="group" aria-label="Server" className="server-panel">
        <p className="muted">A mock server keeps your documents in this browser.</p>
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
    </>
  )
}
