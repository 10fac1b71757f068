// A naive document: a set of items, a picture, and a tree of points. An entry says what it gained and lost.
export const [LIMIT, BRANCH_LIMIT, MOST_PICTURES] = [5, 2, 2]

export function createDocument(items) {
  const start = {}
  const history = { line: [start], position: 0, branches: [], saved: start, marks: [] }
  return { items: new Set(items), picture: 'blank', ...history }
}

export const here = (doc) => doc.line[doc.position]
export const applied = (doc) => doc.line.slice(1, doc.position + 1).reverse()
export const undone = (doc) => doc.line.slice(doc.position + 1)
export const dialogOf = (doc) => doc.marks.findLast(({ modal }) => modal)
export const floorOf = (doc) => Math.max(0, doc.line.indexOf(dialogOf(doc)?.point))
export const canUndo = (doc) => doc.position > floorOf(doc)
export const allPoints = (doc) => [...doc.line.slice(1), ...doc.branches.flatMap((b) => b.points)]

export const holderOf = (doc, point) => doc.branches.find(({ points }) => points.includes(point))
export const branchesInSight = (doc) =>
  doc.branches.filter(({ points }) => !dialogOf(doc)?.older.includes(points[0]))

/** All the points from the oldest to this one, or nothing if the way is broken. */
export function wayTo(doc, point) {
  if (doc.line.includes(point)) return doc.line.slice(0, doc.line.indexOf(point) + 1)
  const holder = holderOf(doc, point)
  const own = holder?.points.slice(0, holder.points.indexOf(point) + 1)
  return holder && wayTo(doc, holder.fork)?.concat(own)
}

export function positionOfMark(doc, mark) {
  if (doc.marks.indexOf(mark) < doc.marks.indexOf(dialogOf(doc))) return null
  return doc.line.includes(mark.point) ? doc.line.indexOf(mark.point) : mark.modal ? 0 : null
}

/** Makes `points` the future, and keeps the future that there was. */
export function follow(doc, points) {
  const left = doc.line.splice(doc.position + 1, Infinity, ...points)
  if (left.length) doc.branches.push({ fork: here(doc), points: left })
  return left[0]
}

export function enter(doc, first) {
  const branch = holderOf(doc, first)
  if (branch?.fork !== here(doc)) return
  doc.branches = doc.branches.filter((each) => each !== branch)
  follow(doc, branch.points)
}

export function record(doc, entry) {
  const point = { gains: [], losses: [], pictures: [], links: [], ...entry }
  apply(doc, point, true)
  follow(doc, [point])
  doc.position++
  tidy(doc)
  keepWithinBytes(doc)
}

/** `pictures` are those that it led through, from the one before it. */
export function apply(doc, { gains, losses, pictures }, forwards) {
  for (const item of forwards ? gains : losses) doc.items.add(item)
  for (const item of forwards ? losses : gains) doc.items.delete(item)
  doc.picture = pictures.at(forwards ? -1 : 0) ?? doc.picture
}

export function fits({ items }, { gains, losses }, forwards) {
  const [comes, goes] = forwards ? [gains, losses] : [losses, gains]
  return comes.every((item) => !items.has(item)) && goes.every((item) => items.has(item))
}

/** Takes a point out of the line. What was there is now at the one before it. */
export function takeOut(doc, point) {
  const index = doc.line.indexOf(point)
  const before = doc.line[index - 1]
  doc.line.splice(index, 1)
  if (index <= doc.position) doc.position--
  if (doc.saved === point) doc.saved = before
  for (const mark of doc.marks) if (mark.point === point) mark.point = before
  for (const branch of doc.branches) if (branch.fork === point) branch.fork = before
}

function dropOldestBranch(doc, among) {
  const parents = among.map(({ fork }) => holderOf(doc, fork))
  const oldest = among.find((each) => !parents.includes(each))
  doc.branches = doc.branches.filter((each) => each !== oldest)
}

function dropOldestEntry(doc) {
  doc.line.shift()
  doc.position--
}

export function tidy(doc) {
  while (!dialogOf(doc) && doc.line.length > LIMIT + 1) {
    if (doc.position) dropOldestEntry(doc)
    else doc.line.pop()
  }
  doc.branches = doc.branches.filter(({ fork }) => wayTo(doc, fork))
  while (branchesInSight(doc).length > BRANCH_LIMIT) dropOldestBranch(doc, branchesInSight(doc))
}

export const picturesIn = ({ pictures }) => Math.max(0, pictures.length - 1)

/** Only pictures weigh anything. */
export function keepWithinBytes(doc) {
  const weight = () => allPoints(doc).reduce((sum, point) => sum + picturesIn(point), 0)
  while (!dialogOf(doc) && weight() > MOST_PICTURES) {
    if (doc.branches.length) dropOldestBranch(doc, doc.branches)
    else if (doc.position > 1) dropOldestEntry(doc)
    else return
  }
}

/** As when the last dialog has ended, or the document is loaded. */
export function catchUpWithLimits(doc) {
  if (dialogOf(doc)) return
  tidy(doc)
  for (const { points } of doc.branches) points.splice(LIMIT)
  tidy(doc)
  keepWithinBytes(doc)
}

/** Drops what was made since a mark, lies beyond it and is not applied. */
export function dropUndoneWork(doc, mark) {
  const isApplied = (point) => doc.line.slice(0, doc.position + 1).includes(point)
  const isNew = (point) => !isApplied(point) && !mark.older.includes(point)
  const gone = allPoints(doc).filter((point) => {
    const way = wayTo(doc, point)
    return way.includes(mark.point) || mark.modal ? way.some(isNew) : false
  })
  const without = (points) => points.filter((each) => !gone.includes(each))
  doc.line = without(doc.line)
  for (const branch of doc.branches) branch.points = without(branch.points)
  doc.branches = doc.branches.filter(({ points }) => points.length)
}

export function removeMark(doc, mark) {
  doc.marks = doc.marks.filter((each) => each !== mark)
  if (mark?.redo && !undone(doc).length) enter(doc, mark.redo)
}
