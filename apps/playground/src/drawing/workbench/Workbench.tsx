import * as Toolbar from '@radix-ui/react-toolbar'
import { SlidersHorizontal } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Properties, type NextShape } from './Properties'
import { ToolButton } from './ToolButtons'
import './workbench.css'

interface WorkbenchProps {
  /** The accessible name of the toolbar. */
  name: string
  tools: ReactNode
  next?: NextShape
  children: ReactNode
}

/** What both views have around them: a toolbar, and properties that fold away in a narrow pane. */
export function Workbench({ name, tools, next, children }: WorkbenchProps) {
  const [isUnfolded, setUnfolded] = useState(false)
  return (
    <div className="drawing-workbench" data-unfolded={isUnfolded}>
      <Toolbar.Root className="drawing-toolbar" aria-label={name}>
        {tools}
        <ToolButton
          className="drawing-fold"
          icon={SlidersHorizontal}
          label="Properties"
          aria-pressed={isUnfolded}
          onClick={() => setUnfolded(!isUnfolded)}
        />
      </Toolbar.Root>
      <div className="drawing-work">{children}</div>
      <Properties next={next} />
    </div>
  )
}
