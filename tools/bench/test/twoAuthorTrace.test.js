import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, it, onTestFinished } from 'vitest'
import { fileOf, readTrace } from '../traces.js'
import { toTwoAuthors } from '../twoAuthorTrace.js'

// Edits 1 and 2 are made at once, so the position in edit 2 does not count "big ".
const concurrent = {
  endContent: 'a big dogs',
  txns: [
    { agent: 0, parents: [], patches: [[0, 0, 'a cat']] },
    { agent: 0, parents: [0], patches: [[2, 0, 'big ']] },
    { agent: 1, parents: [0], patches: [[5, 0, 's!']] },
    {
      agent: 1,
      parents: [1, 2],
      patches: [
        [10, 1, ''],
        [6, 3, 'dog'],
      ],
    },
  ],
}

function runIn(folder) {
  const script = join(import.meta.dirname, '../twoAuthorTrace.js')
  const env = { ...process.env, BACKSTITCH_TRACES: folder }
  return spawnSync(process.execPath, [script], { env, encoding: 'utf8' })
}

function createFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'backstitch-traces-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

it("writes the edits as an observer sees them, and the text without each author's", () => {
  const folder = createFolder()
  writeFileSync(fileOf(folder, 'friendsforever'), gzipSync(JSON.stringify(concurrent)))
  expect(runIn(folder).status).toBe(0)
  expect(readTrace(folder, 'friendsforever-two-authors')).toEqual({
    startContent: '',
    endContent: 'a big dogs',
    txns: [
      { agent: 0, patches: [[0, 0, 'a cat']] },
      { agent: 0, patches: [[2, 0, 'big ']] },
      { agent: 1, patches: [[9, 0, 's!']] },
      {
        agent: 1,
        patches: [
          [6, 3, ''],
          [6, 0, 'dog'],
          [10, 1, ''],
        ],
      },
    ],
    withoutAgent: ['dogs', 'a big cat'],
  })
})

it('names the file that is missing', () => {
  expect(runIn(createFolder())).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('friendsforever.json.gz is missing'),
  })
})

it.each([
  ['not a concurrent trace', { endContent: 'a', txns: [{ patches: [[0, 0, 'a']] }] }],
  ['do not lead to', { ...concurrent, endContent: 'a cat' }],
])('refuses a trace with "%s"', (message, trace) => {
  expect(() => toTwoAuthors(trace)).toThrow(message)
})
