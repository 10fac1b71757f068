// Makes the two-author trace from the concurrent trace `friendsforever` of editing-traces, by Joseph
// Gentle and contributors (CC BY 4.0). Run it as `npm run traces`.
import { existsSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import * as Y from 'yjs'
import { fileOf, readTrace } from './traces.js'

const SOURCE = 'friendsforever'
const RESULT = 'friendsforever-two-authors'
const AUTHORS = [0, 1]

/** One person's copy of the text. `seen` holds the indexes of the edits that are in it. */
function createCopy(author) {
  const doc = new Y.Doc()
  // Yjs orders inserts at one place by this id, which is otherwise random.
  doc.clientID = author
  return { doc, seen: new Set() }
}

/** Gives a copy the edits that it lacks, of these and of all that came before them. */
function catchUp({ doc, seen }, parents, txns, updates) {
  const missing = new Set(parents.filter((index) => !seen.has(index)))
  for (const index of missing) {
    seen.add(index)
    for (const parent of txns[index].parents) if (!seen.has(parent)) missing.add(parent)
  }
  for (const index of [...missing].sort((a, b) => a - b)) Y.applyUpdate(doc, updates[index])
}

function updateFrom(doc, patches) {
  let update = Y.mergeUpdates([])
  const keep = (made) => (update = made)
  doc.on('update', keep)
  doc.transact(() => {
    for (const [at, remove, insert] of patches) {
      doc.getText().delete(at, remove)
      doc.getText().insert(at, insert)
    }
  })
  doc.off('update', keep)
  return update
}

/** Each edit as a Yjs update, made in its author's copy as they saw it then. */
function updatesOf(txns) {
  const copies = AUTHORS.map(createCopy)
  const updates = []
  for (const [index, { agent, parents, patches }] of txns.entries()) {
    const copy = copies[agent]
    catchUp(copy, parents, txns, updates)
    updates.push(updateFrom(copy.doc, patches))
    copy.seen.add(index)
  }
  return updates
}

function splicesOf(delta) {
  const splices = []
  let at = 0
  for (const { retain = 0, delete: remove = 0, insert = '' } of delta) {
    if (retain === 0) splices.push([at, remove, insert])
    at += retain + insert.length
  }
  return splices
}

/** The edits as a third person sees them arrive, and the text that this person ends with. */
function observe(txns) {
  const observer = new Y.Doc()
  const arrived = []
  observer.getText().observe(({ delta }) => arrived.push(...splicesOf(delta)))
  const edits = updatesOf(txns).map((update, index) => {
    Y.applyUpdate(observer, update)
    return { agent: txns[index].agent, patches: arrived.splice(0) }
  })
  return { edits, text: observer.getText().toString() }
}

/** Every character ever typed, in order. New text goes before deleted text at the same place. */
function charactersOf(edits) {
  const all = []
  const shown = []
  for (const { agent, patches } of edits) {
    for (const [at, remove, insert] of patches) {
      const typed = [...insert].map((value) => ({ value, typedBy: agent }))
      for (const character of shown.splice(at, remove, ...typed)) character.deletedBy = agent
      all.splice(at === 0 ? 0 : all.indexOf(shown[at - 1]) + 1, 0, ...typed)
    }
  }
  return all
}

/** What the other author typed and did not delete themselves. */
function textWithout(author, characters) {
  const stays = ({ typedBy, deletedBy }) => typedBy !== author && deletedBy !== typedBy
  return characters
    .filter(stays)
    .map(({ value }) => value)
    .join('')
}

export function toTwoAuthors({ txns, endContent }) {
  if (!txns.every(({ agent, parents }) => AUTHORS.includes(agent) && Array.isArray(parents))) {
    throw new Error(
      'This is not a concurrent trace: each edit needs `parents`, and `agent` 0 or 1.',
    )
  }
  const { edits, text } = observe(txns)
  if (text !== endContent) throw new Error("The edits do not lead to the trace's `endContent`.")
  const characters = charactersOf(edits)
  const withoutAgent = AUTHORS.map((author) => textWithout(author, characters))
  return { startContent: '', endContent, txns: edits, withoutAgent }
}

function main(given) {
  if (!given) {
    throw new Error('Set BACKSTITCH_TRACES, or name the folder: npm run traces -- <folder>')
  }
  const folder = resolve(process.env.INIT_CWD ?? '.', given)
  if (!existsSync(fileOf(folder, SOURCE))) {
    throw new Error(`${fileOf(folder, SOURCE)} is missing. CONTRIBUTING.md says where to get it.`)
  }
  const trace = toTwoAuthors(readTrace(folder, SOURCE))
  writeFileSync(fileOf(folder, RESULT), gzipSync(JSON.stringify(trace)))
  console.log(`Wrote ${fileOf(folder, RESULT)}.`)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    main(process.argv[2] ?? process.env.BACKSTITCH_TRACES)
  } catch (error) {
    console.error(error.message)
    process.exitCode = 1
  }
}
