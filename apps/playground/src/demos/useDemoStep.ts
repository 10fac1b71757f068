import { useEffect, useEffectEvent } from 'react'
import { useSelector } from 'react-redux'
import { selectShownDemo, type ShownDemo } from './demoSlice'

/** Lets a view turn to where the demos play, at each step of one in this document. */
export function useDemoStep(documentId: string, bringIntoSight: () => void): void {
  const step = useSelector((state: { demo: ShownDemo | null }) => {
    const shown = selectShownDemo(state)
    return shown?.phase === 'playing' && shown.documentId === documentId ? shown : null
  })
  const onStep = useEffectEvent(bringIntoSight)
  useEffect(() => {
    if (step) onStep()
  }, [step])
}
