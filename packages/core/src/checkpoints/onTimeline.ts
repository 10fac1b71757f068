// What checkpoints do to a timeline.
import { appendCommands, entriesOf, linkSteps, listSteps, movePoints } from '../timeline'
import { peek, pop, positionOf, push } from '../timeline'
import type { Timeline, TimelinePlugin } from '../timeline'

export const NAME = 'checkpoints'

export type CheckpointOperation = { readonly kind: 'name'; readonly name: string } | Squash

interface Squash {
  readonly kind: 'squash'
  readonly name: string
  readonly label: string
  /** That of the new entry. */
  readonly id: number
}

export const onTimeline: TimelinePlugin = (moment, operation, next) => {
  if (operation.kind !== 'plugin' || operation.plugin !== NAME) return next(moment)
  const own = operation.payload as CheckpointOperation
  switch (own.kind) {
    case 'name':
      return next({ ...moment, timeline: namePresent(moment.timeline, own.name) })
    case 'squash': {
      const timeline = squash(moment.timeline, own)
      const entry = timeline === moment.timeline ? undefined : peek(timeline.past.entries)?.info
      return { ...next({ ...moment, timeline }), entry }
    }
  }
}

/** `null` if it is out of reach, and nothing if there is no checkpoint of that name. */
export function positionOfCheckpoint(timeline: Timeline, name: string): number | null | undefined {
  const point = timeline.tree.checkpoints.find((each) => each.name === name)
  return point && (point.branch === null ? positionOf(timeline, point.height) : null)
}

/** It ends the run, since a command that joined the newest entry would change the named state. */
function namePresent(timeline: Timeline, name: string): Timeline {
  const { tree, past, future } = timeline
  const others = tree.checkpoints.filter((each) => each.name !== name)
  const nextEntry = peek(future.entries)?.info.id
  const checkpoints = [...others, { name, branch: null, height: past.entries.height, nextEntry }]
  return { ...timeline, tree: { ...tree, checkpoints }, run: undefined }
}

/** The steps stay as they are, with others' edits between them and their effects. */
function squash(timeline: Timeline, { name, label, id }: Squash): Timeline {
  const { past } = timeline
  const count = past.entries.size - (positionOfCheckpoint(timeline, name) ?? past.entries.size)
  const newestFirst = entriesOf(past).slice(0, Math.max(0, count))
  const oldest = newestFirst[newestFirst.length - 1]
  if (!oldest) return timeline

  const parts = newestFirst.map(({ info }) => info).reverse()
  const commands = parts.map((part) => part.commands).reduce(appendCommands)
  const entry = linkSteps(newestFirst.flatMap(listSteps), {
    ...oldest.info,
    id,
    label,
    commands,
    parts,
  })
  const below = newestFirst.reduce((entries) => pop(entries), past.entries)
  const top = past.entries.height
  const moved = movePoints(timeline, (height) => {
    if (height <= below.height) return height
    return height < top ? null : height - count + 1
  })
  return { ...moved, past: { ...past, entries: push(below, entry) }, run: undefined }
}
