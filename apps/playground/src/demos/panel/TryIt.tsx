import { Play, X } from 'lucide-react'
import { useAppDispatch, useAppSelector } from '../../app/hooks'
import { Button, IconButton } from '../../ui/Button'
import { demoShown, selectShownDemo, type ShownDemo } from '../demoSlice'
import { playDemo, type StoreWorkspace } from '../playDemo'
import { demos } from '../scripts'
import { Hint } from './Hint'
import { Intro } from './Intro'
import { Source } from './Source'
import './tryIt.css'

/** Says what Backstitch is, and plays demos of it in the open document. */
export function TryIt({ storeWorkspace }: { storeWorkspace: StoreWorkspace }) {
  const dispatch = useAppDispatch()
  const shown = useAppSelector(selectShownDemo)

  return (
    <section className="try-it" aria-label="Try it" data-own-keys>
      <Intro />
      <div className="demo-buttons" role="group" aria-label="Demos" data-keeps-focus>
        <h2>
          <Play size={10} fill="currentColor" aria-hidden /> Try it
        </h2>
        {demos.map((demo) => (
          <Button
            key={demo.name}
            aria-current={demo.name === shown?.name}
            onClick={() => dispatch(playDemo(demo, storeWorkspace))}
          >
            {demo.name}
          </Button>
        ))}
      </div>
      {/* A live region has to be there before its first line is. */}
      <p className="visually-hidden" aria-live="polite">
        {shown?.line}
      </p>
      {shown ? <Story shown={shown} /> : <Hint />}
    </section>
  )
}

function Story({ shown: { name, phase, line } }: { shown: ShownDemo }) {
  const dispatch = useAppDispatch()
  const isOver = phase === 'over'
  return (
    <div className="demo-story">
      <div className="demo-line" role="group" aria-label="Story" aria-busy={!isOver}>
        <h3>{isOver ? 'What happened' : 'Playing…'}</h3>
        <p>{line}</p>
        <IconButton
          icon={X}
          label={isOver ? 'Close the demo' : 'Stop the demo'}
          onClick={() => dispatch(demoShown(null))}
        />
      </div>
      <Source key={name} excerpts={demos.find((demo) => demo.name === name)?.source ?? []} />
    </div>
  )
}
