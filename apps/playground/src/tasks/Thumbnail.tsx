import { TextThumbnail } from '../documents/TextThumbnail'
import type { ThumbnailProps } from '../documents/thumbnail'
import type { Task, TaskList } from './taskList'

/** Enough tasks to fill the picture. */
const AROUND = 10

const lineOf = ({ title, done }: Task) => `${done ? '☑' : '☐'} ${title}`

/** The tasks that are new or edited, or else the one that has moved furthest. */
function changedTasks(tasks: Task[], others: Task[]): Task[] {
  const lines = new Map(others.map((task) => [task.id, lineOf(task)]))
  const edited = tasks.filter((task) => lines.get(task.id) !== lineOf(task))
  if (edited.length > 0 || tasks.length < others.length) return edited
  const places = new Map(others.map(({ id }, index) => [id, index]))
  const distances = tasks.map(({ id }, index) => Math.abs(places.get(id)! - index))
  const furthest = Math.max(1, ...distances)
  return tasks.filter((_, index) => distances[index] === furthest)
}

export function Thumbnail({ content: { tasks }, otherContent }: ThumbnailProps<TaskList>) {
  const others = otherContent().tasks
  const changed = changedTasks(tasks, others)
  const gap = changed[0] ? -1 : others.findIndex(({ id }, index) => id !== tasks[index]?.id)
  const focus = changed[0] ? tasks.indexOf(changed[0]) : Math.max(0, gap)
  const draw = (task: Task) => (
    <div key={task.id}>{changed.includes(task) ? <mark>{lineOf(task)}</mark> : lineOf(task)}</div>
  )
  return (
    <TextThumbnail>
      {tasks.slice(Math.max(0, focus - AROUND), focus).map(draw)}
      {gap >= 0 && <mark className="missing-line" />}
      {tasks.slice(focus, focus + AROUND).map(draw)}
    </TextThumbnail>
  )
}
