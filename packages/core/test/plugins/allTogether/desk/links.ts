// Undo, redo and revert among naive documents. Each is tried on a copy of them all.
import {
  applied,
  apply,
  canUndo,
  dialogOf,
  fits,
  record,
  takeOut,
  undone,
  allPoints,
} from './document'

const linkIn = (point, id) => point?.links.find((link) => link.id === id)

/** Whether a document has what a link's action did, going by the nearest entry that tells. */
function stands(doc, id) {
  const [behind, ahead] = [applied(doc), undone(doc)].map((points) =>
    points.map((point) => linkIn(point, id)).find(Boolean),
  )
  return behind ? !behind.takesBack : ahead?.takesBack
}

class Stuck extends Error {}

/** The links that a document still has a part in learn of its new name, in all that are open. */
export function rename(docs, from, to) {
  const ids = allPoints(docs[from]).flatMap(({ links }) => links.map(({ id }) => id))
  docs[to] = docs[from]
  delete docs[from]
  const renamed = (link) => ({
    ...link,
    names: link.names.map((each) => (each === from ? to : each)),
  })
  for (const point of Object.values(docs).flatMap(allPoints)) {
    point.links = point.links.map((link) => (ids.includes(link.id) ? renamed(link) : link))
  }
}

function moveOne(work, name, kind, point) {
  const doc = work.docs[name]
  const { links } = point
  if (links.length && !fits(doc, point, kind === 'redo')) throw new Stuck()
  for (const { id, names, takesBack } of links.filter(({ id }) => !work.fixed.includes(id))) {
    work.goals.set(id, (kind === 'redo') !== takesBack)
    for (const other of names.filter((each) => each !== name)) {
      work.todo.set(other, [...(work.todo.get(other) ?? []), id])
    }
  }
  if (kind === 'revert') {
    const again = links.find(({ takesBack }) => takesBack)
    const original = applied(doc).find((each) => linkIn(each, again?.id)?.takesBack === false)
    record(doc, {
      label: (point !== work.first && original?.label) || `Revert ${point.label}`,
      gains: point.losses,
      losses: point.gains,
      links: links.map((link) => ({ ...link, takesBack: !link.takesBack })),
    })
  } else {
    apply(doc, point, kind === 'redo')
    doc.position += kind === 'redo' ? 1 : -1
  }
}

function catchUp(work, name, all) {
  const doc = work.docs[name]
  if (!doc || all.some((id) => stands(doc, id) === undefined)) throw new Stuck()
  let ids = all.filter((id) => stands(doc, id) !== work.goals.get(id))
  while (ids.length) {
    const parts = [...new Set(ids.map((id) => applied(doc).find((each) => linkIn(each, id))))]
    const [next] = undone(doc)
    const areNewest = applied(doc)
      .slice(0, parts.length)
      .every((each) => parts.includes(each))
    const newestPart = applied(doc).find((each) => parts.includes(each))
    let kind = 'revert'
    if (name === work.origin?.name) kind = work.origin.kind
    else if (parts.includes(undefined) || ids.some((id) => linkIn(next, id))) kind = 'redo'
    else if (canUndo(doc) && areNewest) kind = 'undo'
    const point = { redo: next, undo: canUndo(doc) && applied(doc)[0], revert: newestPart }[kind]
    if (!point) throw new Stuck()
    ids = ids.filter((id) => !linkIn(point, id))
    moveOne(work, name, kind, point)
  }
}

function moveAll(docs, name, kind, index) {
  const first = docs[name].line[index]
  const origin = kind === 'revert' ? undefined : { name, kind }
  const work = { docs, goals: new Map(), fixed: [], todo: new Map(), origin, first }
  moveOne(work, name, kind, first)
  for (const [other, ids] of work.todo) {
    work.todo.delete(other)
    work.fixed = [...work.goals.keys()]
    catchUp(work, other, [...new Set(ids)])
  }
  const differs = ([id, goal]) => Object.values(docs).some((doc) => stands(doc, id) === !goal)
  if ([...work.goals].some(differs)) throw new Stuck()
}

/** Moves the entry at an index of the line, with all that is linked to it. Says whether it could. */
export function moveTogether(docs, name, kind, index) {
  try {
    moveAll(structuredClone(docs), name, kind, index)
  } catch (error) {
    if (error instanceof Stuck) return false
    throw error
  }
  moveAll(docs, name, kind, index)
  return true
}

/** An entry that is stuck is dropped. */
export function cross(docs, name, kind) {
  const doc = docs[name]
  const index = doc.position + (kind === 'redo' ? 1 : 0)
  const point = doc.line[index]
  if (moveTogether(docs, name, kind, index)) return 'done'
  const isInDialog = (other) => other !== name && docs[other] && dialogOf(docs[other])
  if (kind === 'redo' && point.links.some(({ names }) => names.some(isInDialog))) return 'waits'
  const nearSide = kind === 'undo' ? doc.line.slice(index) : doc.line.slice(0, index)
  if (!nearSide.includes(doc.saved)) doc.saved = null
  takeOut(doc, point)
  const orphaned = (link) =>
    linkIn(point, link.id) ? { ...link, id: `${link.id} of ${name}` } : link
  for (const other of allPoints(doc)) other.links = other.links.map(orphaned)
  return 'stuck'
}

/** Once a discard has dropped entries, a redo stack of nothing but their other parts goes too. */
export function dropDeadRedo(docs, name, dropped) {
  const links = dropped
    .flatMap((point) => point.links)
    .filter(({ id }) => stands(docs[name], id) === undefined)
  for (const [other, doc] of Object.entries(docs)) {
    const isNamed = other !== name && links.some(({ names }) => names.includes(other))
    const isDead = undone(doc).every((point) => links.some(({ id }) => linkIn(point, id)))
    if (isNamed && isDead) doc.line.length = doc.position + 1
  }
}
