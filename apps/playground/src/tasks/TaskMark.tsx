import { ColleagueMark } from '../documents/presence/ColleagueMark'
import { useLatestEdit } from '../documents/presence/useColleagueEdits'
import type { TaskList } from './taskList'

export function TaskMark({ id }: { id: string }) {
  const edit = useLatestEdit<TaskList, string[]>()
  return edit?.touched.includes(id) && <ColleagueMark time={edit.time} />
}
