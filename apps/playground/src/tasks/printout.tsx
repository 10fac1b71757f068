import type { ReactNode } from 'react'
import { flowText } from '../printing/flowText'
import type { Printable } from '../printing/printout'
import type { TaskList } from './taskList'

function drawTickBox(done: boolean, x: number, baseline: number): ReactNode {
  return (
    <g
      role="img"
      aria-label={done ? 'Done' : 'To do'}
      transform={`translate(${x} ${baseline})`}
      fill="none"
      stroke="#000"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <rect x={0.2} y={-3.2} width={3.6} height={3.6} rx={0.6} strokeWidth={0.25} />
      {done && <path d="M1 -1.4 l0.8 0.9 l1.3 -1.8" strokeWidth={0.45} />}
    </g>
  )
}

export const tasksPrintable: Printable<TaskList> = {
  scalable: false,
  paginate({ tasks }, { body }) {
    const paragraphs = tasks.map(({ title, done }) => ({
      text: title,
      drawBeside: (baseline: number) => drawTickBox(done, body.x, baseline),
    }))
    return flowText(paragraphs, body, { indent: { left: 7 }, gap: 1.6, keepTogether: Infinity })
  },
}
