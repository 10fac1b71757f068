import type { TaskList } from './taskList'

const MOST_TASKS = 10

export function Thumbnail({ content }: { content: TaskList }) {
  const lines = content.tasks
    .slice(0, MOST_TASKS)
    .map(({ title, done }) => `${done ? '☑' : '☐'} ${title}`)
  return <div className="thumbnail lines">{lines.join('\n')}</div>
}
