import { beforeEach, expect, it, vi } from 'vitest'
import { readFile } from '../src/documents/files/readFile'
import { readTasks } from '../src/tasks/csv/layout'
import { showDialog } from '../src/ui/showDialog'

vi.mock('../src/ui/showDialog')

// The user accepts the guess.
beforeEach(() => {
  vi.mocked(showDialog).mockReset()
  vi.mocked(showDialog).mockImplementation(async (render) => {
    const { table, guess } = render(() => {}).props
    return readTasks(table, guess)
  })
})

async function importTasks(csv) {
  const { content } = await readFile(new File([csv], 'list.csv'))
  return content.tasks.map(({ title, done }) => `${done ? '[x] ' : ''}${title}`)
}

it.each([
  ['a question as a name', 'Task,Done?\nPack,Yes\nShip,No'],
  ['a longer name', 'Task Name,Completed\nPack,TRUE\nShip,FALSE'],
  ['German Excel', 'Task;Done\nPack;WAHR\nShip;FALSCH'],
  ['a code fence', '```csv\nTask,Done\nPack,yes\nShip,no\n```\n'],
  ['ticks', 'Task,Done\nPack,✔️\nShip,'],
])('imports at once: %s', async (_, csv) => {
  expect(await importTasks(csv)).toEqual(['[x] Pack', 'Ship'])
  expect(showDialog).not.toHaveBeenCalled()
})

it.each([
  [
    'Asana',
    'Task ID,Created At,Completed At,Name,Section/Column,Parent task\n' +
      '7,2025-03-01,2025-03-04,Pack,Doing,\n8,2025-03-01,,Ship,Doing,Pack',
  ],
  [
    'Trello',
    'Card ID,Card Name,List Name,Archived,Due Complete\na,Pack,Doing,false,true\nb,Ship,Doing,true,false',
  ],
  [
    'Google Tasks',
    'title,status,completed\nPack,completed,2025-03-04T08:00:00Z\nShip,needsAction,',
  ],
  ['dates as Excel counts them', 'Name,Completed At\nPack,46027\nShip,'],
  ['stages', 'Task,Status\nPack,Complete\nShip,In Progress'],
  ['an unknown value', 'Task,Done\nPack,yes\nShip,maybe'],
  ['percentages', 'Task Name,% Complete\nPack,100%\nShip,40%'],
  ['a status under an unknown name', 'Task,Klaar\nPack,x\nShip,'],
  ['two statuses', 'Task,Done,Status\nPack,yes,no\nShip,no,yes'],
  ['unknown names under a caption', 'Tasks\nNr;Úkol;Hotovo\n1;Pack;x\n2;Ship;'],
  ['no header', 'Pack,yes\nShip,no'],
])('asks, with the right guess: %s', async (_, csv) => {
  expect(await importTasks(csv)).toEqual(['[x] Pack', 'Ship'])
  expect(showDialog).toHaveBeenCalledOnce()
})

it.each([
  [
    'Todoist',
    'TYPE,CONTENT,PRIORITY,INDENT\nsection,Move,,\ntask,Pack,1,1\nnote,Boxes,,\n,,,\ntask,Ship,4,1',
  ],
  ['Todoist with a total', 'TYPE,CONTENT,PRIORITY\ntask,Pack,4\ntask,Ship,4\nTotal,,8'],
  ['a status in unknown words', 'Task,Stav\nPack,hotovo\nShip,čeká'],
  ['a bare list', 'Pack\nShip'],
])('asks, and guesses no tick: %s', async (_, csv) => {
  expect(await importTasks(csv)).toEqual(['Pack', 'Ship'])
  expect(showDialog).toHaveBeenCalledOnce()
})
