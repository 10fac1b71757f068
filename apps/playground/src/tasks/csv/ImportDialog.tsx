import { useState } from 'react'
import { Button } from '../../ui/Button'
import { counted } from '../../ui/counted'
import { Dialog } from '../../ui/Dialog'
import { messageOf } from '../../ui/notify'
import type { NewTask } from '../tasksSlice'
import { guessDoneWhen, guessLayout, looksLikeStatus } from './guessLayout'
import { ANY_DATE, columnsOf, readTasks, statusOf, taskRows } from './layout'
import type { Column, Layout } from './layout'
import { Preview } from './Preview'
import { filledCells, HEADER_SEARCH_ROWS, readTable, SEPARATORS, type Table } from './table'
import './import.css'

interface Props {
  fileName: string
  text: string
  table: Table
  guess: Layout
  onClose(tasks: NewTask[] | null): void
}

export function ImportDialog({ fileName, text, table: guessedTable, guess, onClose }: Props) {
  const [table, setTable] = useState(guessedTable)
  const [layout, setLayout] = useState(guess)
  const columns = columnsOf(table, layout.header)
  const doneColumn = columns.find(({ index }) => index === layout.done)
  const { tasks, problem } = tryToRead(table, layout)
  const names = columns.map(({ name }) => name)
  const headers = table.rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map((row) => `${row.number}: ${filledCells(row).join(', ').slice(0, 60)}`)

  function chooseSeparator(index: number | null) {
    const next = readTable(text, SEPARATORS[index ?? 0]!.separator)
    setTable(next)
    setLayout(guessLayout(next))
  }

  function chooseDone(done: number | null) {
    const column = columns.find(({ index }) => index === done)
    setLayout({ ...layout, done, doneWhen: column ? guessDoneWhen(column) : [] })
  }

  return (
    <Dialog
      title={`Import “${fileName}”`}
      className="import-dialog"
      onClose={() => onClose(null)}
      onSubmit={() => tasks && onClose(tasks)}
      actions={
        <>
          <span role="status" className={problem ? 'error' : 'muted'}>
            {tasks
              ? `${counted(tasks.length, 'task')}, ${tasks.filter(({ done }) => done).length} done`
              : problem}
          </span>
          <Button onClick={() => onClose(null)}>Cancel</Button>
          <Button variant="primary" type="submit" disabled={!tasks}>
            Import
          </Button>
        </>
      }
    >
      <div className="import-choices">
        <Select
          label="Separator"
          options={SEPARATORS.map(({ name }) => name)}
          value={SEPARATORS.findIndex(({ separator }) => separator === table.separator)}
          onChange={chooseSeparator}
        />
        <Select
          label="Header row"
          options={headers}
          optional
          value={layout.header}
          onChange={(header) => setLayout(guessLayout(table, header))}
        />
        <Select
          label="Title column"
          options={names}
          value={layout.title}
          onChange={(title) => setLayout({ ...layout, title: title ?? 0 })}
        />
        <Select
          label="Done column"
          options={names}
          optional
          value={layout.done}
          onChange={chooseDone}
        />
      </div>
      {doneColumn && (
        <DoneValues
          column={doneColumn}
          chosen={layout.doneWhen}
          onChange={(doneWhen) => setLayout({ ...layout, doneWhen })}
        />
      )}
      <LeftOut table={table} layout={layout} />
      <Preview table={table} layout={layout} />
    </Dialog>
  )
}

function tryToRead(table: Table, layout: Layout): { tasks?: NewTask[]; problem?: string } {
  try {
    return { tasks: readTasks(table, layout) }
  } catch (error) {
    return { problem: messageOf(error) }
  }
}

function Select(props: {
  label: string
  options: string[]
  optional?: boolean
  value: number | null
  onChange(index: number | null): void
}) {
  return (
    <label className="field">
      {props.label}
      <select
        className="input"
        value={props.value ?? ''}
        onChange={({ target }) => props.onChange(target.value === '' ? null : Number(target.value))}
      >
        {props.optional && <option value="">None</option>}
        {props.options.map((option, index) => (
          <option key={index} value={index}>
            {option}
          </option>
        ))}
      </select>
    </label>
  )
}

function DoneValues(props: { column: Column; chosen: string[]; onChange(next: string[]): void }) {
  const { column, chosen, onChange } = props
  const spellings = new Map(column.values.map((value) => [statusOf(value), value]))
  const toggle = (status: string) =>
    onChange(chosen.includes(status) ? chosen.filter((s) => s !== status) : [...chosen, status])

  return (
    <fieldset className="done-values">
      <legend>Values that mean done</legend>
      {[...spellings].map(([status, spelling]) => (
        <label key={status}>
          <input
            type="checkbox"
            checked={chosen.includes(status)}
            onChange={() => toggle(status)}
          />
          <span className="truncate">{status === ANY_DATE ? status : spelling || 'Empty'}</span>
        </label>
      ))}
    </fieldset>
  )
}

/** Says what of the file will not be in the list. */
function LeftOut({ table, layout }: { table: Table; layout: Layout }) {
  const { header, title, done } = layout
  const statuses = columnsOf(table, header)
    .filter((column) => column.index !== title && column.index !== done && looksLikeStatus(column))
    .map(({ name }) => `“${name}”`)
  const otherRows = table.rows.length - taskRows(table, layout).length - (header === null ? 0 : 1)
  return (
    <p className="muted">
      Only the highlighted columns are imported.
      {otherRows > 0 && ` Left out as holding no task: ${counted(otherRows, 'row')}.`}
      {statuses.length > 0 && (
        <strong> Left out, though it looks like a status: {statuses.join(', ')}.</strong>
      )}
    </p>
  )
}
