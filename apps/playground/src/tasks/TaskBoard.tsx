import { useDocument, useDocumentDispatch } from '../documents/useDocument'
import { RefusedEdits } from './RefusedEdits'
import type { TaskListState } from './taskList'
import { TaskMark } from './TaskMark'
import { ticked } from './tasksSlice'

export function TaskBoard() {
  return (
    <div className="task-board">
      <Column name="To do" done={false} />
      <Column name="Done" done />
      <RefusedEdits />
    </div>
  )
}

function Column({ name, done }: { name: string; done: boolean }) {
  const dispatch = useDocumentDispatch()
  const all = useDocument((list: TaskListState) => list.content.tasks)
  const tasks = all.filter((task) => task.done === done)

  return (
    <div>
      <h2>
        {name} <span className="muted">{tasks.length}</span>
      </h2>
      <ul aria-label={name}>
        {tasks.map(({ id, title }) => (
          <li key={id}>
            <label>
              <input
                type="checkbox"
                checked={done}
                onChange={() => dispatch(ticked({ ids: [id], done: !done }))}
              />
              {title || 'Untitled task'}
              <TaskMark id={id} />
            </label>
          </li>
        ))}
      </ul>
    </div>
  )
}
