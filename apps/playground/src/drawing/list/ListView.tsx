import { useId } from 'react'
import { useDocument, useDocumentDispatch, useGetDocument } from '../../documents/useDocument'
import { clearOf } from '../editing/editOperations'
import { selectItems } from '../editing/selectors'
import { shapeAdded, type DrawingState } from '../editing/slice'
import { stockShape } from '../model/create'
import { centerOf } from '../model/geometry'
import { hasShapes } from '../model/groups'
import { BLANK_SHEET } from '../model/sheet'
import { TOOLS } from '../tools'
import { ImageButton, ToolButton } from '../workbench/ToolButtons'
import { Workbench } from '../workbench/Workbench'
import { ShapeList } from './ShapeList'
import './list.css'

/** Adds ready-made shapes, for those who draw without a pointer. */
function AddButtons() {
  const dispatch = useDocumentDispatch()
  const getState = useGetDocument<DrawingState>()
  return TOOLS.map(({ name, icon, type, look }) => {
    if (!type || type === 'pen') return null
    const add = () => {
      const shape = stockShape(type, centerOf(BLANK_SHEET), look)
      dispatch(shapeAdded(clearOf(selectItems(getState()), [shape])[0]!))
    }
    return <ToolButton key={name} icon={icon} label={`Add ${name.toLowerCase()}`} onClick={add} />
  })
}

function Shapes() {
  const items = useDocument(selectItems)
  const helpId = useId()
  return (
    <div className="drawing-list-view">
      {items.some(hasShapes) ? (
        <ShapeList items={items} helpId={helpId} />
      ) : (
        <p className="drawing-list-empty muted">No shapes yet. Add one with the buttons above.</p>
      )}
      <p id={helpId} className="drawing-list-help muted">
        ↑ ↓ select · Shift or Space adds · Alt+arrows move · [ ] reorder
      </p>
    </div>
  )
}

export function ListView() {
  const tools = (
    <>
      <AddButtons />
      <ImageButton view={BLANK_SHEET} />
    </>
  )
  return (
    <Workbench name="Add a shape" tools={tools}>
      <Shapes />
    </Workbench>
  )
}
