import { expect, test, type Editor } from './editor'
import { demoButtons, hurryDemos, playDemo, story } from './playingDemos'

interface Result {
  /** What the demo leaves in the document, oldest first. */
  adds: string[]
  /** Whether it leaves the first of those ticked. */
  ticks?: boolean
  says: string
  /** What Redo then offers. */
  redoes?: string
}

/** `a`, `b` and `c` are the things that a demo has to add, as its sentences name them. */
const RESULTS: Record<string, (a: string, b: string, c: string) => Result> = {
  'Colleague edits': (a, b) => ({
    adds: [b],
    says: `You added ${a}, a colleague added ${b}, and you undid. Yours is gone, and theirs has stayed although it came later.`,
    redoes: a,
  }),
  'Server refuses': (a, b) => ({
    adds: [a, b],
    says: `The server refused the tick on ${a}, so that step was taken back. ${b}, which you added meanwhile, has stayed and is saved.`,
  }),
  Offline: (a, b) => ({
    adds: [a, b],
    ticks: true,
    says: 'You edited offline, reloaded the page and came back online. The server now has every edit, and you can still undo them.',
  }),
  'Revert an old step': (a, b, c) => ({
    adds: [b, c],
    says: `You added three things and reverted the first: ${a} is gone, while ${b} and ${c} stay. Every row of the history has a Revert button.`,
  }),
  'Undo toast': (a) => ({
    adds: [],
    says: `You deleted ${a}. The request waits for six seconds: press Undo in the toast by then, and the server never hears of it.`,
  }),
  'Keep a branch': (a, b) => ({
    adds: [a],
    says: `You undid ${a} and added ${b} instead, then switched back to the first branch. The other is kept too: switch to it in the history.`,
  }),
  Checkpoint: (a) => ({
    adds: [],
    says: 'You named a point, added three things, and went back to it in one jump. Redo still has all three. Edit > Add checkpoint sets your own.',
    redoes: a,
  }),
  Reload: (a) => ({
    adds: [a],
    says: 'You undid a step, reloaded the page, and redid it. Every document’s history came back, with its saved point, branches and checkpoints.',
  }),
}

/** These leave any other document for a task list. */
const NEED_TASKS = ['Server refuses', 'Offline', 'Undo toast']

const CHORES = ['Buy rope', 'Paint the hull', 'Book a berth', 'Oil the winch', 'Fetch the charts']
const FIGURES = ['Lighthouse', 'Cloud', 'Dinghy', 'Buoy', 'Moon']

interface Setting {
  things: string[]
  inSentence(thing: string): string
  results?: typeof RESULTS
  leavesOut?: string[]
  /** Checks the document, given all that the demos have left in it, oldest first. */
  expectContent(added: string[]): Promise<void>
}

/** An order of the names in which each follows each, itself included, exactly once. */
function everyPair(names: string[]): string[] {
  const from = (name, index) => [name, ...names.slice(index + 1).flatMap((next) => [name, next])]
  return [...names.flatMap(from), names[0]]
}

async function playEveryPair(editor: Editor, setting: Setting) {
  const { things, inSentence, leavesOut = [], expectContent } = setting
  const results = { ...RESULTS, ...setting.results }
  const names = await demoButtons(editor).allTextContents()
  expect(names.toSorted()).toEqual(Object.keys(RESULTS).toSorted())

  const added: string[] = []
  const copiesOf = (thing) => added.filter((each) => each.endsWith(thing)).length
  const thingNamed = (words) => things.find((thing) => inSentence(thing) === words) ?? words
  const order = everyPair(names.filter((name) => !leavesOut.includes(name)))
  for (const [index, name] of order.entries()) {
    await test.step(`${order[index - 1] ?? 'Nothing'}, then ${name}`, async () => {
      const [a, b, c] = things.toSorted((x, y) => copiesOf(x) - copiesOf(y)).map(inSentence)
      const { adds, ticks, says, redoes } = results[name](a, b, c)
      await playDemo(editor, name)
      await expect(story(editor).getByRole('paragraph')).toHaveText(says)
      if (redoes) await expect(editor.redoButton).toContainText(thingNamed(redoes))
      else await expect(editor.redoButton).toBeDisabled()
      added.push(...adds.map((words, n) => `${ticks && n === 0 ? '[x] ' : ''}${thingNamed(words)}`))
      await expectContent(added)
    })
  }
}

const quoted = (thing) => `“${thing}”`

test.describe.configure({ timeout: 600_000 })
test.beforeEach(async ({ editor }) => {
  await hurryDemos(editor)
  await editor.open()
})

test('every demo plays after every other in a task list', async ({ editor }) => {
  await editor.importFile('Mine.csv', 'Task,Done\nBuy milk,yes\nPost the letter,no')
  await playEveryPair(editor, {
    things: CHORES,
    inSentence: quoted,
    expectContent: (added) =>
      editor.expectTasks(...added.toReversed(), '[x] Buy milk', 'Post the letter'),
  })
  await expect(editor.saveState).toHaveText('Saved')
})

test('every demo plays after every other in a note', async ({ editor }) => {
  // It begins as the demos' lines do, which a diff could take for a part of one.
  const mine = 'Buy milk\nPost the letter'
  await editor.importFile('Mine.txt', mine)
  await playEveryPair(editor, {
    things: CHORES,
    inSentence: quoted,
    leavesOut: NEED_TASKS,
    expectContent: (added) =>
      expect(editor.note).toHaveValue([...added.toReversed(), mine].join('\n')),
  })
})

test('every demo plays after every other in a drawing', async ({ editor }) => {
  const drawn = async () =>
    JSON.parse((await editor.download('File', 'Export', 'JSON')).text).content.shapes
  const mine = await drawn()
  await playEveryPair(editor, {
    things: FIGURES,
    inSentence: (thing) => `the ${thing.toLowerCase()}`,
    leavesOut: NEED_TASKS,
    results: {
      'Colleague edits': () => ({
        adds: ['Balloon', 'Basket'],
        says: 'You grouped and moved a balloon, a colleague painted it green, and you undid twice. It is back and out of the group, and it is still green.',
        redoes: 'Group',
      }),
    },
    async expectContent(added) {
      const green = { name: 'Balloon', y: 170, style: { fillColor: '#2fc99b' } }
      const theirs = added.map((name) => (name === 'Balloon' ? green : { name }))
      expect(await drawn()).toMatchObject([...mine, ...theirs])
    },
  })
})
