import * as Toolbar from '@radix-ui/react-toolbar'
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignStartHorizontal,
  AlignStartVertical,
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  ArrowUpToLine,
  CopyPlus,
  Group,
  Trash,
  Ungroup,
} from 'lucide-react'
import { useDocument, useDocumentDispatch } from '../../documents/useDocument'
import { ALIGN_LABELS, ORDER_LABELS } from '../editing/commands'
import { selectChosenItems } from '../editing/selectors'
import {
  shapesAligned,
  shapesDeleted,
  shapesDuplicated,
  shapesGrouped,
  shapesOrdered,
  shapesUngrouped,
  type DrawingState,
} from '../editing/slice'
import { EDGES, ORDERS } from '../model/arrange'
import { isGroup } from '../model/groups'
import { ToolButton } from './ToolButtons'

const ICONS = {
  front: ArrowUpToLine,
  forward: ArrowUp,
  backward: ArrowDown,
  back: ArrowDownToLine,
  left: AlignStartVertical,
  center: AlignCenterVertical,
  right: AlignEndVertical,
  top: AlignStartHorizontal,
  middle: AlignCenterHorizontal,
  bottom: AlignEndHorizontal,
}

export function ArrangeButtons({ ids }: { ids: string[] }) {
  const dispatch = useDocumentDispatch()
  const hasGroup = useDocument((state: DrawingState) => selectChosenItems(state).some(isGroup))
  return (
    <Toolbar.Root className="drawing-section drawing-arrange" aria-label="Arrange">
      {ORDERS.map((order) => (
        <ToolButton
          key={order}
          icon={ICONS[order]}
          label={ORDER_LABELS[order]}
          onClick={() => dispatch(shapesOrdered({ ids, order }))}
        />
      ))}
      <ToolButton
        icon={CopyPlus}
        label="Duplicate"
        onClick={() => dispatch(shapesDuplicated(ids))}
      />
      <ToolButton icon={Trash} label="Delete" onClick={() => dispatch(shapesDeleted({ ids }))} />
      {ids.length > 1 &&
        EDGES.map((edge) => (
          <ToolButton
            key={edge}
            icon={ICONS[edge]}
            label={ALIGN_LABELS[edge]}
            onClick={() => dispatch(shapesAligned({ ids, edge }))}
          />
        ))}
      {ids.length > 1 && (
        <ToolButton icon={Group} label="Group" onClick={() => dispatch(shapesGrouped(ids))} />
      )}
      {hasGroup && (
        <ToolButton
          icon={Ungroup}
          label="Ungroup"
          onClick={() => dispatch(shapesUngrouped({ ids }))}
        />
      )}
    </Toolbar.Root>
  )
}
