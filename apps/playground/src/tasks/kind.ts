import { withHistory } from '@backstitch/core'
import { ListChecks } from 'lucide-react'
import { z } from 'zod'
import type { DocumentKind } from '../documents/documentKind'
import { colleague } from './colleague'
import { readCsv, writeCsv } from './csv'
import { findLostText } from './lostText'
import { inWords } from './names'
import { tasksPrintable } from './printout'
import { retarget } from './retarget'
import { TaskBoard } from './TaskBoard'
import { TaskEditor } from './TaskEditor'
import type { TaskList } from './taskList'
import { added, among, removed, selected, taskCommands, tasksSlice } from './tasksSlice'
import { fromChecklist, toChecklist } from './taskText'
import { Thumbnail } from './Thumbnail'
import { UndoToasts } from './UndoToasts'
import './tasks.css'

const schema = z.object({
  tasks: z
    .array(z.object({ id: z.string(), title: z.string(), done: z.boolean() }))
    .refine(
      (tasks) => new Set(tasks.map(({ id }) => id)).size === tasks.length,
      'Two tasks have the same id',
    ),
})

const SAMPLE = `- [x] Open the playground
- [ ] Tick a task, then undo: the server hears of both
- [ ] Make the server fail (bottom right), then tick another
- [ ] Drag a task by its handle`

export const kind: DocumentKind<TaskList, string[]> = {
  id: tasksSlice.name,
  name: 'Task list',
  extension: 'tasks',
  icon: ListChecks,
  reducer: tasksSlice.reducer,
  commands: taskCommands,
  scope: { synced: true },
  views: [
    { id: 'list', name: 'List', component: TaskEditor },
    { id: 'board', name: 'Board', component: TaskBoard },
  ],
  thumbnail: Thumbnail,
  companion: UndoToasts,
  read: (data) => schema.parse(data),
  write: (list) => list,
  importers: [{ extensions: ['csv'], read: readCsv }],
  exporters: [
    {
      name: 'CSV',
      extension: 'csv',
      write: (list) => new Blob([writeCsv(list)], { type: 'text/csv;charset=utf-8' }),
    },
  ],
  edit: {
    hasSelection: ({ content, selection }) => among(content.tasks, selection).length > 0,
    copy: ({ content, selection }) => toChecklist(among(content.tasks, selection)),
    paste: (text) =>
      text.trim() ? withHistory(added(fromChecklist(text)), { label: 'Paste' }) : null,
    remove: ({ selection }) => removed({ ids: selection }),
    selectAll: ({ content }) => selected(content.tasks.map(({ id }) => id)),
    describe: ({ content, selection }) => inWords(among(content.tasks, selection)),
  },
  retarget,
  findLostText,
  colleague,
  printable: tasksPrintable,
  sample: {
    title: 'Checklist',
    build(dispatch) {
      for (const task of fromChecklist(SAMPLE)) dispatch(added([task]))
      dispatch(selected([]))
    },
  },
}
