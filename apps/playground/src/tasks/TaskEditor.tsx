import { Plus } from 'lucide-react'
import { useState, type FormEvent } from 'react'
import { useDocument, useDocumentDispatch } from '../documents/useDocument'
import { Button } from '../ui/Button'
import { RefusedEdits } from './RefusedEdits'
import type { TaskListState } from './taskList'
import { TaskRow } from './TaskRow'
import { added } from './tasksSlice'

export function TaskEditor() {
  const tasks = useDocument((list: TaskListState) => list.content.tasks)
  const selection = new Set(useDocument((list: TaskListState) => list.selection))
  const doneCount = tasks.filter((task) => task.done).length

  return (
    <div className="task-editor">
      <NewTaskForm />
      <RefusedEdits />
      <p className="muted">
        {tasks.length ? `${doneCount} of ${tasks.length} done` : 'No tasks yet'}
      </p>
      <ul aria-label="Tasks" tabIndex={-1}>
        {tasks.map((task) => (
          <TaskRow key={task.id} task={task} isSelected={selection.has(task.id)} />
        ))}
      </ul>
    </div>
  )
}

function NewTaskForm() {
  const dispatch = useDocumentDispatch()
  const [title, setTitle] = useState('')

  function add(event: FormEvent) {
    event.preventDefault()
    dispatch(added([{ title: title.trim(), done: false }]))
    setTitle('')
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
        onChange={(event) => setTitle(event.target.value)}
      />
      <Button variant="primary" type="submit" disabled={title.trim() === ''}>
        <Plus size={16} aria-hidden /> Add
      </Button>
    </form>
  )
}
