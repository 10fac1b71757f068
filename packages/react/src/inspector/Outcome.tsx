import { jump, subscribeToHistory, switchBranch } from '@backstitch/core'
import type { HistoryEntry, HistoryEvent } from '@backstitch/core'
import { useEffect, useRef, useState, type ReactElement } from 'react'
import { useStore } from 'react-redux'
import { Conflicts, conflictsOf, type Conflict } from './Conflicts'
import { Icon } from './Icon'
import { useSettings } from './settings'
import type { InspectorWords } from './words'

interface LastStep {
  event: HistoryEvent
  conflicts: readonly Conflict[]
  skipped: readonly HistoryEntry[]
  /** Counts steps, so that a message that repeats is still a new node and is read out again. */
  serial: number
}

const MOST_SKIPPED = 3
const STEPS: HistoryEvent['kind'][] = ['undo', 'redo', 'revert']

/** Announces each undo, redo and revert, and shows what stood in the way of the last one. */
export function Outcome({ scope }: { scope: string }): ReactElement {
  const { words } = useSettings()
  const [step, dismiss] = useLastStep(scope)
  const root = useRef<HTMLDivElement>(null)
  const hasTrouble = step !== null && step.conflicts.length + step.skipped.length > 0

  function dismissAndKeepFocus() {
    root.current?.focus()
    dismiss()
  }

  return (
    <div ref={root} tabIndex={-1} className="bsi-outcome" data-conflicts={hasTrouble || undefined}>
      <div role="status">
        {step && (
          <div key={step.serial}>
            {describe(step, words).map((line, index) => (
              <p key={index} className={hasTrouble ? 'bsi-strong' : 'bsi-unseen'}>
                {line}
              </p>
            ))}
            {step.conflicts.length > 0 && <Conflicts scope={scope} conflicts={step.conflicts} />}
          </div>
        )}
      </div>
      {hasTrouble && (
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
  const earlier = last?.event.action === event.action ? last : { conflicts: [], skipped: [] }
  return {
    event,
    conflicts: joined(earlier.conflicts, conflictsOf(event)),
    skipped: joined(earlier.skipped, event.skipped ?? []),
    serial: (last?.serial ?? 0) + 1,
  }
}

/** Most events of a long jump add nothing, and then nothing is copied. */
function joined<Item>(earlier: readonly Item[], added: readonly Item[]): readonly Item[] {
  return added.length > 0 ? [...earlier, ...added] : earlier
}

/** What was done, and then which entries could not be. */
function describe({ event, skipped }: LastStep, words: InspectorWords): string[] {
  const lines = skipped.slice(0, MOST_SKIPPED).map(({ label }) => `${words.nothingLeft}: ${label}`)
  if (skipped.length > MOST_SKIPPED) lines.push(words.more(skipped.length - MOST_SKIPPED))
  const done = describeDone(event, words)
  if (done) return [done, ...lines]
  return lines.length > 0 ? lines : [words.nothingLeft]
}

function describeDone({ kind, action, entry }: HistoryEvent, words: InspectorWords) {
  if (jump.match(action)) return words.jumped(action.payload.position)
  if (switchBranch.match(action)) return words.switched
  const phrase = kind === 'undo' ? words.undid : kind === 'redo' ? words.redid : words.reverted
  return entry && phrase(entry.label)
}
