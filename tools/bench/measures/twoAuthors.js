import { redo, selectCanRedo, selectCanUndo, withHistory } from '@backstitch/core'
import { diffChars } from 'diff'
import { contenders } from '../contenders.js'
import { readTrace } from '../traces.js'
import { createFeed, typing } from '../workloads.js'
import { microseconds } from './tools.js'

const sharedEditors = {
  backstitch(workload, tellsCaret) {
    const { store, edited, ...editor } = contenders.backstitch(workload)
    const send = (text, overrides) => store.dispatch(withHistory(edited(text), overrides))
    return {
      ...editor,
      edit: tellsCaret ? (text, caret) => send(text, { caret }) : editor.edit,
      receive: (text, caret) =>
        send(text, tellsCaret ? { record: false, caret } : { record: false }),
      redo: () => store.dispatch(redo()),
      canUndo: () => selectCanUndo(store.getState()),
      canRedo: () => selectCanRedo(store.getState()),
    }
  },
  yjs() {
    const { history, ...editor } = contenders.yjs()
    return {
      ...editor,
      edit: (patches) => editor.edit(patches),
      receive: (patches) => editor.edit(patches, 'colleague'),
      redo: () => history.redo(),
      canUndo: () => history.canUndo(),
      canRedo: () => history.canRedo(),
    }
  },
}

/** The fewest characters to insert and delete in one text to get the other. */
function distance(from, to) {
  const changed = diffChars(from, to).filter((part) => part.added || part.removed)
  return changed.reduce((sum, part) => sum + part.count, 0)
}

function play({ contender, author, tellsCaret }, edits) {
  const workload = typing(edits)
  const editor = sharedEditors[contender](workload, tellsCaret)
  const feed = createFeed(workload, editor)
  let replay = 0
  for (const { agent, patches } of edits) {
    const payload = feed(patches)
    const [at, , insert] = patches.at(-1)
    const take = agent === author ? editor.edit : editor.receive
    replay += microseconds(() => take(payload, at + insert.length))
  }
  const undoAll = microseconds(() => {
    while (editor.canUndo()) editor.undo()
  })
  const undone = editor.state().text
  const redoAll = microseconds(() => {
    while (editor.canRedo()) editor.redo()
  })
  return { times: { replay, undoAll, redoAll }, undone, redone: editor.state().text }
}

/** Records one author of a shared text, undoes all of their edits, and redoes them. */
export function twoAuthors(job) {
  const { txns, withoutAgent, endContent } = readTrace(job.traces, job.trace)
  play(job, txns.slice(0, txns.length / 10))
  const { times, undone, redone } = play(job, txns)
  return {
    ...times,
    characters: endContent.length,
    undoneDistance: distance(undone, withoutAgent[job.author]),
    redoneDistance: distance(redone, endContent),
  }
}
