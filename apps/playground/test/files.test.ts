import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readFile } from '../src/documents/files/readFile'
import { writeCsv } from '../src/tasks/csv'

const read = (name, data) => readFile(new File([data], name))
const tasksOf = async (data) =>
  (await read('list.csv', data)).content.tasks.map(({ title, done }) => [title, done])
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
}

describe.each(Object.entries(ENCODINGS))('a file in %s', (_, encode) => {
  it('gives the same note', async () => {
    expect((await read('a.txt', encode('Café\nà deux'))).content).toEqual({ text: 'Café\nà deux' })
  })

  it('gives the same tasks', async () => {
    expect(await tasksOf(encode('Task,Done\nCafé,yes\n'))).toEqual([['Café', true]])
  })

  it('gives the same document', async () => {
    const document = await read('a.json', encode(fixture('note-v1.json')))
    expect(document).toMatchObject({ kind: 'note', title: 'Café', content: { text: 'one ' } })
  })
})

describe('CSV', () => {
  it.each([
    'Task,Done\n"Milk, 2 l",yes\nEggs,no',
    'Task;Done\nMilk, 2 l;yes\nEggs;no',
    'sep=;\nTask;Done\nMilk, 2 l;yes\nEggs;no',
    'Task\tDone\nMilk, 2 l\tTRUE\nEggs\tFALSE',
    ' DONE ; task \nx;Milk, 2 l\n;Eggs',
    'Tasks\n\nTask;Done;\n;;\nMilk, 2 l;1;\n\nEggs;0;\n\n',
    'Week 3, shopping\nNo.;Title;Completed\n1;Milk, 2 l;Yes\n2;Eggs',
  ])('reads %j', async (csv) => {
    expect(await tasksOf(csv)).toEqual([
      ['Milk, 2 l', true],
      ['Eggs', false],
    ])
  })

  it('writes no formula, and reads back the titles that it wrote', async () => {
    const title = fc.string({ unit: fc.constantFrom(...`=+-@'",;\t aé`) }).map((s) => s.trim())
    const tasks = fc.array(fc.record({ title, done: fc.boolean() }))
    const roundTrip = fc.asyncProperty(tasks, async (tasks) => {
      const csv = writeCsv({ tasks })
      expect(csv).not.toMatch(/^"?\s*[=+\-@]/m)
      expect(await tasksOf(csv)).toEqual(tasks.map(({ title, done }) => [title, done]))
    })
    await fc.assert(roundTrip, { seed: 1, numRuns: 200 })
  })
})

describe('a bad file is refused with its cause', () => {
  const json = (changes) => JSON.stringify({ ...JSON.parse(fixture('note-v1.json')), ...changes })
  const task = { id: 'a', title: '', done: false }

  it.each([
    ['This editor opens .json, .txt, .md, .csv files', 'a.docx', 'text'],
    ['It is not text', 'a.txt', Buffer.from([0x89, 0x50, 0, 0, 0, 0, 0xff])],
    ['not valid UTF-8; it may be cut short', 'a.txt', Buffer.from('été é').subarray(0, -1)],
    ['It is empty', 'a.json', ''],
    ['It is not valid JSON', 'a.json', json().slice(0, 50)],
    ['not a document of this editor', 'a.json', 'null'],
    ['format version 2, and this editor reads up to 1', 'a.json', json({ version: 2 })],
    ['no kind of document called “song”', 'a.json', json({ kind: 'song' })],
    ['damaged at “title”', 'a.json', json({ title: 7 })],
    ['damaged at “content.text”', 'a.json', json({ content: {} })],
    ['page setup must be an object', 'a.json', json({ pageSetup: 'A4' })],
    ['same id', 'a.json', json({ kind: 'tasks', content: { tasks: [task, task] } })],
    ['It is empty', 'a.csv', ',\n\n'],
    [
      'another encoding, such as GBK',
      'a.csv',
      Buffer.from('5461736b0ad2bbc8a5c5a3c2f20a41', 'hex'),
    ],
    ['more than the limit of 50,000 rows', 'a.csv', `Task${'\nA'.repeat(990_000)}\n"damaged`],
    ['Row 2 has more cells than the header', 'a.csv', 'Done,Task\nno,Milk, 2 l'],
    ['Row 2 has a quotation mark out of place', 'a.csv', 'Task,Done\n"Milk,no\nEggs,no'],
  ])('%s', async (cause, name, data) => {
    await expect(read(name, data)).rejects.toThrow(cause)
  })

  it.each(['a.txt', 'a.csv', 'a.json'])('%s is too large, and is not even read', async (name) => {
    const cause = 'It is 500.1 MB, and the limit is 500 MB.'
    await expect(readFile({ name, size: 500_000_001 })).rejects.toThrow(cause)
  })
})
