import { Square, SquareCheck } from 'lucide-react'
import { columnsOf, isDone, taskRows, type Layout } from './layout'
import type { Table } from './table'

const ROWS = 5

/** The first rows as they will be read. The chosen columns come first, to be in sight on a phone. */
export function Preview({ table, layout }: { table: Table; layout: Layout }) {
  const { header, title, done } = layout
  const rank = (index: number) => (index === title ? 2 : Number(index === done))
  const columns = columnsOf(table, header).sort((a, b) => rank(b.index) - rank(a.index))

  return (
    <div className="import-preview" role="region" aria-label="First rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ index, name }) => (
              <th key={index} data-chosen={rank(index) > 0}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {taskRows(table, layout)
            .slice(0, ROWS)
            .map((row) => (
              <tr key={row.number}>
                {columns.map(({ index }) => (
                  <td key={index} data-chosen={rank(index) > 0}>
                    {index === title && <Tick done={isDone(row, layout)} />}
                    {row.cells[index]}
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  )
}

function Tick({ done }: { done: boolean }) {
  const Icon = done ? SquareCheck : Square
  return <Icon size={15} role="img" aria-label={done ? 'Done' : 'Open'} />
}
