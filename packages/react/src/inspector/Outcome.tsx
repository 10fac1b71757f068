import { jump, subscribeToHistory, switchBranch, type HistoryEvent } from '@backstitch/core'
import { useEffect, useRef, useState, type ReactElement } from 'react'
import { useStore } from 'react-redux'
import { Conflicts, type Conflict } from './Conflicts'
import { Icon } from './Icon'
import { useSettings } from './settings'
import type { InspectorWords } from './words'

interface LastStep {
  event: HistoryEvent
  conflicts: readonly Conflict[]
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
            {hasConflicts && <Conflicts scope={scope} conflicts={step.conflicts} />}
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
      const state = store.getState()
      if (STEPS.includes(event.kind)) setStep((last) => follow(last, event, state))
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
function follow(last: LastStep | null, event: HistoryEvent, state: object): LastStep {
  const earlier = last?.event.action === event.action ? last.conflicts : []
  const added = event.conflicts.map((path) => ({ path, state }))
  const conflicts = added.length > 0 ? [...earlier, ...added] : earlier
  return { event, conflicts, serial: (last?.serial ?? 0) + 1 }
}

function describe({ kind, action, entry }: HistoryEvent, words: InspectorWords): string {
  if (jump.match(action)) return words.jumped(action.payload.position)
  if (switchBranch.match(action)) return words.switched
  if (!entry) return words.nothingLeft
  const phrase = kind === 'undo' ? words.undid : kind === 'redo' ? words.redid : words.reverted
  return phrase(entry.label)
}
