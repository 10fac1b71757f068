import { joinUnrecorded, type Call, type Operation, type Outcome } from '../timeline'

/** An operation on a scope, with the effects that it made due. */
export interface Line {
  readonly operation: Operation
  /** The timeline and the value that it was done to. */
  readonly start: Outcome
  readonly outcome: Outcome
  /** The root states around its dispatch. */
  readonly previousState: object
  readonly state: object
}

/**
 * All that has happened to a scope since its oldest effect that has yet to succeed. The first
 * `done` calls of the first line have.
 */
export interface Queue {
  lines: Line[]
  done: number
  running: boolean
}

/** The call that is next, and the number of lines that it stands for. */
export interface Due {
  readonly call: Call
  readonly lines: number
}

export function callsOf(line: Line): readonly Call[] {
  return line.outcome.calls ?? []
}

export function countWaiting({ lines, done }: Pick<Queue, 'lines' | 'done'>): number {
  return lines.reduce((count, line) => count + callsOf(line).length, 0) - done
}

/** False across a break that cannot be replayed: an import, a reopened child, or time travel. */
export function follows(line: Line, previous: Line): boolean {
  return line.start.timeline === previous.outcome.timeline
}

/** Others' edits in a row become one line, so that a request that hangs costs no memory. */
export function enqueue({ lines }: Queue, line: Line): void {
  const last = lines.at(-1)
  const operation = last && follows(line, last) && joinUnrecorded(last.operation, line.operation)
  if (operation) lines[lines.length - 1] = { ...line, operation, start: last.start }
  else lines.push(line)
}

/** Lets go of the lines whose calls have all succeeded. */
export function dropSettled(queue: Queue): void {
  while (queue.lines[0] && callsOf(queue.lines[0]).length <= queue.done) {
    queue.lines.shift()
    queue.done = 0
  }
}

/** The waiting calls of one compressed run are made as one. */
export function nextDue({ lines, done }: Queue): Due | undefined {
  if (!lines[0]) return
  let call = callsOf(lines[0])[done]!
  let count = 1
  for (let index = 1; call.direction === 'do' && index < lines.length; index++) {
    const { operation } = lines[index]!
    if (operation.kind === 'unrecorded') continue
    if (operation.kind !== 'record' || !operation.compress || !operation.effect) break
    const action = operation.compress(call.action as never, operation.effect.action as never)
    call = { ...call, action, after: operation.after }
    count = index + 1
  }
  return { call, lines: count }
}
