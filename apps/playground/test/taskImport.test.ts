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
  ['no header, and spaces', 'Pack, yes\nShip, no'],
  ['no header, and stages', 'Pack,done\nShip,open'],
  ['no header, and short rows', 'Pack,x\nShip'],
  ['a loose name', 'Job description,Done\nPack,yes\nShip,no'],
  ['an unknown name beside a status', 'Job,Status\nPack,Complete\nShip,Waiting'],
  ['a full row above the header', 'Owner,Ann\nTask,Done\nPack,yes\nShip,no'],
  ['checkboxes filled down', `Task,Done\nPack,TRUE\nShip,FALSE${'\n,FALSE'.repeat(5000)}`],
  ['filler between tasks', 'Task,Done\n,no\nPack,yes\n ,yes\nShip,no'],
  ['numbered filler', 'No.;Task;Done\n1;Pack;x\n2;Ship;\n3;;\n4;;'],
  ['filler and no header', 'TRUE,Pack\nFALSE,Ship\nFALSE,\nFALSE,\nFALSE,'],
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
  ['a row that reads like names', 'TYPE,CONTENT,INDENT,List\ntask,Pack,1,State\ntask,Ship,1,Home'],
  ['a named separator', 'sep=;\nPack; boxes\nShip'],
  ['quoted cells', '"Pack","boxes"\n"Ship"'],
  ['uneven tabs', 'Pack\tboxes\nShip'],
  ['an indented line', 'Pack\n\tShip'],
  ['empty cells', 'Pack;;\nShip;;\n;;'],
])('asks, and guesses no tick: %s', async (_, csv) => {
  expect(await importTasks(csv)).toEqual(['Pack', 'Ship'])
  expect(showDialog).toHaveBeenCalledOnce()
})

it.each([
  ['Buy stamps', 'Pay rent', 'Choose a name', 'Call Bob'],
  ['Write the job description', 'Pay rent'],
  ['Pay rent', 'Summary', 'Title', 'Call Bob'],
  ['Buy milk, eggs'],
  ['Buy milk, eggs', 'Call mum, then dad'],
  ['Buy milk, eggs', 'Name, address and phone', 'Pay rent, water'],
  ['Pay rent', 'Buy milk,eggs', 'Call Bob'],
  ['Buy 1,000 stamps', 'Pay 2,500 in rent'],
  ['Wash; dry', 'Fold; iron'],
  ['"Hamlet" tickets', 'Buy a 12" pan'],
])('takes plain lines whole: %s / %s', async (...lines) => {
  expect(await importTasks(lines.join('\n'))).toEqual(lines)
})

it.each([
  ['Pack,no\nChoose a name,no', ['Pack', 'Choose a name']],
  ['Pack,no\nSummary,no', ['Pack', 'Summary']],
  ['Summary,no\nPack,no', ['Summary', 'Pack']],
  ['Pack the van,Ann\nShip it,Ann', ['Pack the van', 'Ship it']],
])('takes no task for the header: %j', async (csv, tasks) => {
  expect(await importTasks(csv)).toEqual(tasks)
})

it.each(['Task\n"Milk, eggs"\nRent', 'Task\nMilk, eggs\nRent'])(
  'reads one column, with or without quotes: %j',
  async (csv) => expect(await importTasks(csv)).toEqual(['Milk, eggs', 'Rent']),
)
