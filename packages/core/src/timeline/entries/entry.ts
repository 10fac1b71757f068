import type { Change, Trail, Witness } from '../../changes'
import type { Drift } from '../../merge'

/** A *command* is an action that changed tracked state and was recorded. Its entry keeps this of it. */
export interface CommandInfo {
  readonly type: string
  readonly label: string
  /** For a revert, the id of the entry that it took back. */
  readonly reverts?: number
}

/** A tree of pairs, so that adding a command to a long run copies nothing. */
export type Commands = CommandInfo | readonly [Commands, Commands]

/**
 * An *entry* is what one undo takes back. This is what people see of it, which keeps its identity
 * while the entry is undone and redone.
 */
export interface EntryInfo {
  readonly id: number
  readonly label: string
  readonly time: number
  readonly commands: Commands
  /** What the `meta` of its first command's rule gave. */
  readonly meta?: unknown
  /** The entries that were squashed into it. */
  readonly parts?: readonly EntryInfo[]
}

/** What a command's `effect` is to be called with. */
export interface Effect {
  readonly action: unknown
  readonly direction: 'do' | 'undo' | 'redo'
  readonly conflicts?: readonly string[]
}

/** An effect that is due, with the values on each side of its command. */
export interface EffectCall extends Effect {
  readonly before: unknown
  readonly after: unknown
}

/**
 * A *step* is one change of an entry. An entry is a linked list of them, nearest to the present
 * first, and is held by its first. Most have one: only a command with an effect keeps a step of
 * its own, since a server may refuse it alone.
 */
export interface Step {
  readonly info: EntryInfo
  /** Takes the step back. */
  readonly change: Change
  /** Leads on from there, through others' edits, to where the next step starts. */
  readonly gap: Change | undefined
  /** Is due when the step is taken back. */
  readonly effect: Effect | undefined
  /** The values of the `restore` paths on each side of the step. */
  readonly restore: { readonly near: unknown; readonly far: unknown } | undefined
  readonly next: Step | undefined
  /** Is there while commands are still joining it. `change` and `gap` are then worked out when read. */
  readonly open?: OpenStep
}

/** The states around the newest step, which stand in for its change until someone asks for that. */
export interface OpenStep {
  /** Where it started, with others' edits since, as if those had come first. */
  readonly start: unknown
  /** The state after its latest command. */
  readonly end: unknown
  /** Leads from the texts of `end` to those of `start`. */
  readonly trail: Trail
  /** From `start` to where the next step starts. */
  readonly drift: Drift | undefined
  /** Paths at which its latest commands made a difference. */
  readonly witnesses: readonly Witness[]
}

/** Most entries have no `meta`, and a long history is lighter without the key. */
export function createEntryInfo(info: EntryInfo, meta: unknown): EntryInfo {
  return meta === undefined ? info : { ...info, meta }
}

/** An entry, and all that were squashed into it. */
export function partsOf(info: EntryInfo): EntryInfo[] {
  return [info, ...(info.parts ?? []).flatMap(partsOf)]
}

export function listSteps(first: Step): Step[] {
  const steps: Step[] = []
  for (let step: Step | undefined = first; step; step = step.next) steps.push(step)
  return steps
}

/** Makes an entry of one or more steps. */
export function linkSteps(steps: readonly Omit<Step, 'info' | 'next'>[], info: EntryInfo): Step {
  const first = steps.reduceRight<Step | undefined>(
    (next, { change, gap, effect, restore }) => ({ info, change, gap, effect, restore, next }),
    undefined,
  )
  if (!first) throw new Error('undoHistory: an entry needs at least one step.')
  return first
}

/** The effect that takes this one back. */
export function reverseEffect({ action, direction }: Effect): Effect {
  return { action, direction: direction === 'undo' ? 'redo' : 'undo' }
}

export function appendCommands(earlier: Commands, later: Commands): Commands {
  return [earlier, later]
}

export function replaceLastCommand(earlier: Commands, later: Commands): Commands {
  return 'type' in earlier ? later : [earlier[0], later]
}

/** Oldest first. A long run is a deep tree, so this does not recurse. */
export function listCommands(commands: Commands): CommandInfo[] {
  const list: CommandInfo[] = []
  const waiting = [commands]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if ('type' in next) list.push(next)
    else waiting.push(next[1], next[0])
  }
  return list
}
