import { breakMerge } from '@backstitch/core'
import { shallowEqual } from 'react-redux'
import { useDocument, useDocumentDispatch } from '../../documents/useDocument'
import { selectChosen, selectChosenIds, selectChosenItems } from '../editing/selectors'
import { shapesRenamed, shapesStyled, textEdited, type DrawingState } from '../editing/slice'
import { lookFor, lookOf, type Look } from '../model/look'
import { TYPE_NAMES, typeNameOf } from '../model/names'
import type { Shape } from '../model/shapes'
import { ArrangeButtons } from './ArrangeButtons'
import { FrameFields } from './FrameFields'
import { LookFields } from './LookFields'

/** The shape that the tool in hand will draw. */
export interface NextShape {
  type: Shape['type'] | undefined
  look: Look
  onChange(change: Partial<Look>): void
}

function selectSummary(state: DrawingState) {
  const chosen = selectChosenItems(state)
  const only = chosen.length === 1 ? chosen[0] : undefined
  return {
    title: only ? typeNameOf(only) : `${chosen.length} shapes`,
    name: only && (only.name ?? ''),
    text: only?.type === 'text' ? only.text : undefined,
    ...lookOf(selectChosen(state)),
  }
}

function SelectionProperties({ ids, next }: { ids: string[]; next?: NextShape }) {
  const dispatch = useDocumentDispatch()
  const { title, name, text, ...look } = useDocument(selectSummary, shallowEqual)

  function restyle(change: Partial<Look>) {
    dispatch(shapesStyled({ ids, change }))
    next?.onChange(change)
  }

  return (
    <>
      <p className="drawing-properties-title">{title}</p>
      {name !== undefined && (
        <label className="drawing-row drawing-name">
          <span>Name</span>
          <input
            className="input"
            value={name}
            maxLength={40}
            onChange={(event) => dispatch(shapesRenamed({ ids, name: event.target.value }))}
          />
        </label>
      )}
      {text !== undefined && (
        <div className="drawing-section">
          <textarea
            className="input"
            aria-label="Text"
            rows={2}
            value={text}
            onChange={(event) => dispatch(textEdited({ ids, text: event.target.value }))}
          />
        </div>
      )}
      <LookFields look={look} onChange={restyle} />
      <FrameFields />
      <ArrangeButtons ids={ids} />
    </>
  )
}

function NextProperties({ next }: { next?: NextShape }) {
  if (!next) return <p className="drawing-properties-note muted">Select a shape to change it.</p>
  const { type, look, onChange } = next
  return (
    <>
      <p className="drawing-properties-title">
        New {type ? TYPE_NAMES[type].toLowerCase() : 'shapes'}
      </p>
      <LookFields look={lookFor(type ?? 'ellipse', look)} onChange={onChange} />
    </>
  )
}

/** The settings of the selection or, when nothing is selected, of the next shape to be drawn. */
export function Properties({ next }: { next?: NextShape }) {
  const dispatch = useDocumentDispatch()
  const ids = useDocument(selectChosenIds)
  // All that a control does while it is held or has the focus is one entry.
  const endRun = () => void dispatch(breakMerge())
  return (
    <div
      className="drawing-properties"
      role="group"
      aria-label="Properties"
      // Every field here shows the document, so the browser's own undo would set the two apart.
      data-undo="history"
      onPointerDown={endRun}
      onBlur={endRun}
    >
      {ids.length > 0 ? (
        <SelectionProperties ids={ids} next={next} />
      ) : (
        <NextProperties next={next} />
      )}
    </div>
  )
}
