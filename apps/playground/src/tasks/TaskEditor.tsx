import { Plus } from 'lucide-react'
import type { FormEvent } from 'react'
import { useDraft } from '../documents/drafts/useDraft'
import { useDocument, useDocumentDispatch } from '../documents/useDocument'
import { Button } from '../ui/Button'
import { RefusedEdits } from './RefusedEdits'
import type { TaskListState } from './taskList'
import { TaskRow } from './TaskRow'
import { added } from './tasksSlice'
import { useRows } from './useRows'

export function TaskEditor() {
  const tasks = useDocument((list: TaskListState) => list.content.tasks)
  const rows = useRows()
  const selection = new Set(useDocument((list: TaskListState) => list.selection))
  const doneCount = tasks.filter((task) => task.done).length

  return (
    <div className="task-editor">
      <NewTaskForm />
      <p className="muted">
        {tasks.length ? `${doneCount} of ${tasks.length} done` : 'No tasks yet'}
      </p>
      <ul aria-label="Tasks" tabIndex={-1}>
        {rows.map((row) => (
          <TaskRow key={row.task.id} {...row} isSelected={selection.has(row.task.id)} />
        ))}
      </ul>
      <RefusedEdits />
    </div>
  )
}

function NewTaskForm() {
  const dispatch = useDocumentDispatch()
  const [title = '', setTitle] = useDraft<string>('newTask')

  function add(event: FormEvent) {
    event.preventDefault()
    dispatch(added([{ title: title.trim(), done: false }]))
    setTitle(undefined)
  }

  return (
    <form onSubmit={add}>
      <input
        className="input"
        aria-label="New task"
        placeholder="New task"
        data-first-focus
        // A draft keeps the browser's own undo. With none, Ctrl+Z takes back the task just added.
        data-undo={title === '' ? 'history' : undefined}
        value={title}
        onChange={(event) => setTitle(event.target.value || undefined)}
      />
      <Button variant="primary" type="submit" disabled={title.trim() === ''}>
        <Plus size={16} aria-hidden /> Add
      </Button>
    </form>
  )
}
