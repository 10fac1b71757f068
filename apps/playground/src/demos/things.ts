/* What the demos add to each kind of document. Text goes at the top, which the views scroll to. */
import { withHistory } from '@backstitch/core'
import type { UnknownAction } from '@reduxjs/toolkit'
import { shapesPasted } from '../drawing/editing/slice'
import { everyItem } from '../drawing/model/groups'
import type { Drawing } from '../drawing/model/shapes'
import type { Note } from '../notes/note'
import { typed } from '../notes/noteSlice'
import type { TaskList } from '../tasks/taskList'
import { added } from '../tasks/tasksSlice'
import { drawFigure, FIGURE_NAMES } from './figures'

export interface Thing {
  /** As a sentence has it. */
  name: string
  action: UnknownAction
}

export type Things = [Thing, Thing, Thing]

const CHORES = ['Buy rope', 'Paint the hull', 'Book a berth', 'Oil the winch', 'Fetch the charts']

/** Those names first that the document has least often, each with that number. */
function rarestFirst<Name extends string>(names: readonly Name[], present: unknown[]) {
  return names
    .map((name) => ({ name, copies: present.filter((each) => each === name).length }))
    .sort((a, b) => a.copies - b.copies)
}

function figures({ shapes }: Drawing): Thing[] {
  const present = everyItem(shapes).map(({ name }) => name)
  return rarestFirst(FIGURE_NAMES, present).map(({ name, copies }) => ({
    name: `the ${name.toLowerCase()}`,
    action: withHistory(shapesPasted([drawFigure(name, copies)]), { label: `Draw ${name}` }),
  }))
}

function lines({ text }: Note): Thing[] {
  const top = { start: 0, end: 0 }
  return rarestFirst(CHORES, text.split('\n')).map(({ name }) => ({
    name: `“${name}”`,
    action: withHistory(typed({ ...top, text: `${name}\n`, from: top }), { merge: false }),
  }))
}

function tasks(list: TaskList): Thing[] {
  const present = list.tasks.map(({ title }) => title)
  return rarestFirst(CHORES, present).map(({ name }) => ({
    name: `“${name}”`,
    action: added([{ title: name, done: false }], 0),
  }))
}

const BY_KIND: Record<string, (content: never) => Thing[]> = {
  drawing: figures,
  note: lines,
  tasks,
}

export const hasThings = ({ kind }: { kind: string }): boolean => kind in BY_KIND

export const thingsFor = ({ kind }: { kind: string }, content: unknown) =>
  BY_KIND[kind]!(content as never).slice(0, 3) as Things

export const idsAddedBy = ({ action }: Thing): string[] =>
  added.match(action) ? action.payload.tasks.map(({ id }) => id) : []
