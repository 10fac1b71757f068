import { jump, subscribeToHistory, type HistoryEvent } from '@backstitch/core'
import { useEffect, useRef, useState, type ReactElement } from 'react'
import { useStore } from 'react-redux'
import { Icon } from './Icon'
import { useSettings } from './settings'
import { ShortList } from './ShortList'
import type { InspectorWords } from './words'

interface LastStep {
  event: HistoryEvent
  conflicts: readonly string[]
  /** Counts steps, so that a message that repeats is still a new node and is read out again. */
  serial: number
}

const STEPS: HistoryEvent['kind'][] = ['undo', 'redo', 'revert']

/** Announces each undo, redo and revert, and shows the conflicts of the last one. */
export function Outcome({ scope }: { scope: string }): ReactElement {
  const { words } = useSettings()
  const [step, dismiss] = useLastStep(scope)
  const root = useRef<HTMLDivElement>(null)
  const hasConflicts = step !== null && step.conflicts.length > 0

  function dismissAndKeepFocus() {
    root.current?.focus()
    dismiss()
  }

  return (
    <div
      ref={root}
      tabIndex={-1}
      className="bsi-outcome"
      data-conflicts={hasConflicts || undefined}
    >
      <div role="status">
        {step && (
          <div key={step.serial}>
            <p className={hasConflicts ? 'bsi-strong' : 'bsi-unseen'}>
              {describe(step.event, words)}
            </p>
            {hasConflicts && (
              <>
                <p>{words.conflicts}</p>
                <ShortList items={step.conflicts} max={4}>
                  {(path) => <code>{path}</code>}
                </ShortList>
              </>
            )}
          </div>
        )}
      </div>
      {hasConflicts && (
        <button
          type="button"
          className="bsi-icon-button"
          aria-label={words.dismiss}
          onClick={dismissAndKeepFocus}
        >
          <Icon name="close" />
        </button>
      )}
    </div>
  )
}

function useLastStep(scope: string): [LastStep | null, () => void] {
  const store = useStore<object>()
  const [step, setStep] = useState<LastStep | null>(null)
  useEffect(() => {
    const unsubscribe = subscribeToHistory(store, (event) => {
      if (event.scope !== scope) return
      if (STEPS.includes(event.kind)) setStep((last) => follow(last, event))
      else if (event.kind === 'record' || event.kind === 'clear') setStep(null)
    })
    return () => {
      unsubscribe()
      setStep(null)
    }
  }, [store, scope])
  return [step, () => setStep(null)]
}

/** One action can pass many entries, each with an event. Their conflicts belong together. */
function follow(last: LastStep | null, event: HistoryEvent): LastStep {
  const earlier = last?.event.action === event.action ? last.conflicts : []
  const conflicts =
    event.conflicts.length > 0 ? [...new Set([...earlier, ...event.conflicts])] : earlier
  return { event, conflicts, serial: (last?.serial ?? 0) + 1 }
}

function describe({ kind, action, entry }: HistoryEvent, words: InspectorWords): string {
  if (jump.match(action)) return words.jumped(action.payload.position)
  if (!entry) return words.nothingLeft
  const phrase = kind === 'undo' ? words.undid : kind === 'redo' ? words.redid : words.reverted
  return phrase(entry.label)
}
