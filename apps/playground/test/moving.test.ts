import 'fake-indexeddb/auto'
import { selectStatus, undo } from '@backstitch/core'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { startEditor } from '../src/app/startEditor'
import { dispatchTo, scopeOf } from '../src/documents/documentAddress'
import { moveSelection } from '../src/documents/moving'
import { addDocument } from '../src/documents/opening'
import { selectBody } from '../src/documents/selectors'
import { defaultPageSetup } from '../src/printing/pageSetup'
import { refusesEdit } from '../src/server/conditions'
import { selected } from '../src/tasks/tasksSlice'
import { contentOnServer, holdRequests, idle, requests, resetNetwork, settle } from './network'

vi.mock('../src/ui/notify')
vi.mock('../src/server/conditions')

const LISTS = [['a', 'ab'], ['b'], []]
let windowCount = 0

/** Task ids repeat from list to list. */
async function openLists() {
  resetNetwork()
  const editor = await startEditor(`moving-${++windowCount}`)
  for (const titles of LISTS) {
    const tasks = titles.map((title, id) => ({ id: `${id}`, title, done: false }))
    const body = { content: { tasks }, pageSetup: defaultPageSetup }
    await editor.store.dispatch(addDocument({ kind: 'tasks', title: 'List', ...body }))
  }
  await settle()
  return editor
}

async function play(script, refusals) {
  const editor = await openLists()
  const { dispatch, getState } = editor.store
  const { tabs } = getState().workspace
  const tasksOf = (tab) => selectBody(getState(), tab).content.tasks
  const steps = {
    move(from, to) {
      const task = tasksOf(from).at(-1)
      if (!task) return
      dispatchTo(from, dispatch)(selected([task.id]))
      dispatch(moveSelection(from, to))
    },
    arrive: () => requests.shift()?.(true),
  }

  holdRequests()
  for (const isRefused of refusals) vi.mocked(refusesEdit).mockReturnValueOnce(isRefused)
  for (const [step, from, distance] of script) {
    steps[step](tabs[from], tabs[(from + distance) % tabs.length])
    await idle()
  }
  while (requests.length) {
    steps.arrive()
    await idle()
  }
  await settle()
  for (const tab of tabs) expect(tasksOf(tab)).toEqual((await contentOnServer(tab.serverId)).tasks)

  const titles = () => tabs.flatMap(tasksOf).map(({ title }) => title)
  const reached = new Set(titles())
  for (const scope of tabs.map(scopeOf)) {
    while (selectStatus(getState(), scope).canUndo) {
      dispatch(undo({ scope }))
      for (const title of titles()) reached.add(title)
    }
  }
  await settle()
  editor.stopFollowing()
  await editor.persistence.stop()
  expect([...reached].sort()).toEqual(LISTS.flat())
}

it('keeps a task within reach of undo, though it is moved on before a refusal', async () => {
  const step = fc.constantFrom('move', 'move', 'arrive')
  const distance = fc.constantFrom(1, 2)
  const scripts = fc.array(fc.tuple(step, fc.nat(2), distance), { minLength: 3, maxLength: 12 })
  const refusals = fc.array(fc.constantFrom(true, true, false), { minLength: 12 })
  const [seed, numRuns] = [Number(process.env.SEED ?? 24), Number(process.env.RUNS ?? 100)]
  await fc.assert(fc.asyncProperty(scripts, refusals, play), { seed, numRuns })
})
