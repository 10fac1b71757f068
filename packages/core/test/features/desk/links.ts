// Undo, redo and revert among naive documents. Each is tried on a copy of them all.
import { applied, apply, canUndo, fits, record, takeOut, undone, allPoints } from './document'

const linkIn = (point, id) => point?.links.find((link) => link.id === id)
const isVoid = ({ gains, losses, pictures }) => !gains.length && !losses.length && !pictures.length

/** Whether a document has what a link's action did, going by the nearest entry that tells. */
function stands(doc, id) {
  const [behind, ahead] = [applied(doc), undone(doc)].map((points) =>
    points.map((point) => linkIn(point, id)).find(Boolean),
  )
  return behind ? !behind.takesBack : ahead?.takesBack
}

class Stuck extends Error {}

function leave(docs, name, links) {
  for (const { id, names } of links) {
    const parts = names.flatMap((each) => (docs[each] ? allPoints(docs[each]) : []))
    const own = allPoints(docs[name])
    for (const point of parts.filter((each) => linkIn(each, id))) {
      const link = linkIn(point, id)
      const others = { ...link, names: link.names.filter((each) => each !== name) }
      const kept = others.names.length > 1 && !own.includes(point) ? [others] : []
      point.links = point.links.flatMap((each) => (each === link ? kept : each))
    }
  }
}

function moveOne(work, name, kind, point) {
  const doc = work.docs[name]
  const { links } = point
  if (links.length && !fits(doc, point, kind === 'redo')) throw new Stuck()
  for (const { id, names, takesBack } of links.filter(({ id }) => !work.goals.has(id))) {
    work.goals.set(id, (kind === 'redo') !== takesBack)
    for (const other of names.filter((each) => each !== name)) {
      work.todo.set(other, [...(work.todo.get(other) ?? []), id])
    }
  }
  if (isVoid(point)) {
    if (kind !== 'revert') takeOut(doc, point)
    leave(work.docs, name, links)
  } else if (kind === 'revert') {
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
  const work = { docs, goals: new Map(), todo: new Map(), origin, first }
  moveOne(work, name, kind, first)
  for (const [other, ids] of work.todo) {
    work.todo.delete(other)
    catchUp(work, other, ids)
  }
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

/** Says whether the user has seen anything happen, and whether there was a conflict. */
export function cross(docs, name, kind) {
  const doc = docs[name]
  const index = doc.position + (kind === 'redo' ? 1 : 0)
  const point = doc.line[index]
  if (moveTogether(docs, name, kind, index)) return { isDone: !isVoid(point), isStuck: false }
  const nearSide = kind === 'undo' ? doc.line.slice(index) : doc.line.slice(0, index)
  if (!nearSide.includes(doc.saved)) doc.saved = null
  takeOut(doc, point)
  const orphaned = (link) =>
    linkIn(point, link.id) ? { ...link, id: `${link.id} of ${name}` } : link
  for (const other of allPoints(doc)) other.links = other.links.map(orphaned)
  return { isDone: false, isStuck: true }
}
