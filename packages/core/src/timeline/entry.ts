import type { Change } from '../changes'
import type { Recorded } from './operation'

export interface CommandInfo {
  readonly type: string
  readonly label: string
}

/** A tree of pairs, so that adding a command to a long run copies nothing. */
export type Commands = CommandInfo | readonly [Commands, Commands]

/** What people see of an entry. It keeps its identity while the entry is undone and redone. */
export interface EntryInfo {
  readonly id: number
  readonly label: string
  readonly time: number
  readonly commands: Commands
}

export type Direction = 'do' | 'undo' | 'redo'

export interface Effect {
  readonly action: unknown
  readonly direction: Direction
  readonly conflicts?: readonly string[]
}

/** An effect that is due, with the values on each side of its command. */
export interface Call extends Effect {
  readonly before: unknown
  readonly after: unknown
}

/**
 * An entry is a list of steps, nearest to the present first. Most have one: only a command with an
 * effect keeps a step of its own, since a server may refuse it alone.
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
}

export function listSteps(first: Step): Step[] {
  const steps: Step[] = []
  for (let step: Step | undefined = first; step; step = step.next) steps.push(step)
  return steps
}

/** Makes an entry of one or more steps. */
export function linkSteps(steps: readonly Omit<Step, 'info' | 'next'>[], info: EntryInfo): Step {
  return steps.reduceRight<Step | undefined>(
    (next, { change, gap, effect, restore }) => ({ info, change, gap, effect, restore, next }),
    undefined,
  )!
}

export function flip({ action, direction }: Effect): Effect {
  return { action, direction: direction === 'undo' ? 'redo' : 'undo' }
}

/** A compressed command takes the place of the one before it. */
export function joinCommands(
  earlier: Commands,
  { commands, follows, compress }: Recorded,
): Commands {
  if (follows) return earlier
  if (!compress) return [earlier, commands]
  return 'type' in earlier ? commands : [earlier[0], commands]
}

export function listCommands(commands: Commands): CommandInfo[] {
  const list: CommandInfo[] = []
  const waiting = [commands]
  for (let next; (next = waiting.pop());) {
    if ('type' in next) list.push(next)
    else waiting.push(next[1], next[0])
  }
  return list
}
