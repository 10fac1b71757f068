// Where an item belongs once they have moved the group that you put it in, or dissolved its own.
import { childrenOf } from './tree'

/** The groups that you made around an item, innermost first, if they stand where it stood. */
function groupsAround({ before, after }, key) {
  const groups = []
  let at = after[key].parent
  for (; !before[at]; at = after[at].parent) groups.push(at)
  return at === before[key].parent ? groups : []
}

/** The holder to which your move of an item goes back. */
export function homeOfMoved(step, key) {
  const { before, after, now } = step
  const moved = groupsAround(step, key).find((it) => now[it]?.parent !== after[it].parent)
  return now[moved]?.parent ?? before[key].parent
}

/** Those beside an item that you deleted which have outlived their holder. */
export function survivorsBeside({ before, after, now }, key) {
  const { parent } = before[key]
  if (now[parent] || !after[parent]) return []
  return childrenOf(before, parent).filter((it) => after[it]?.parent === parent && now[it])
}

/** An item that returns to a group's survivors stands beside the nearest, on the side that it did. */
export function* brokenCompany(step, key) {
  const { before, result } = step
  const survivors = survivorsBeside(step, key)
  const old = childrenOf(before, before[key].parent)
  const ahead = survivors.findLast((it) => old.indexOf(it) < old.indexOf(key))
  const neighbour = ahead ?? survivors[0]
  const list = childrenOf(result, result[neighbour]?.parent)
  if (!list.includes(key)) yield `promise 4: ${key} does not come back beside ${neighbour}`
  else if (list.indexOf(neighbour) < list.indexOf(key) !== !!ahead) {
    yield `promise 4: ${key} comes back on the wrong side of ${neighbour}`
  }
}

/** A member of a group that they moved to another holder has the siblings around it that the group had. */
export function* brokenStand(step, key) {
  const { before, after, now, result } = step
  const [group, ...outer] = groupsAround(step, key)
  const home = now[group]?.parent
  if (outer.length > 0 || home === before[key].parent || result[key].parent !== home) return
  // Your own reordering of that holder goes back too.
  if (`${childrenOf(before, home)}` !== `${childrenOf(after, home)}`) return
  const [was, is] = [childrenOf(now, home), childrenOf(result, home)]
  for (const other of was.filter((it) => it !== group && is.includes(it))) {
    if (was.indexOf(other) < was.indexOf(group) !== is.indexOf(other) < is.indexOf(key)) {
      yield `promise 3: ${key} does not stand where ${group} did, beside ${other}`
    }
  }
}
