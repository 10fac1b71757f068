import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as history from '../../../src'
import { runs } from '../../support/arbitraries'
import { createEditor, edit } from '../../support/editor'

const [LIMIT, BRANCH_LIMIT] = [7, 3]

/** A tree of whole snapshots. Each point holds the pictures there, and the edits that made it. */
class Tree {
  line = [{ pictures: [], edits: [] }]
  position = 0
  branches = []
  named = new Map()
  /** By name, the labels of the entries that were not applied when a checkpoint was made. */
  undoneAtNaming = new Map()
  saved = this.line[0]
  zoom = 0
  isPaused = false

  get here() {
    return this.line[this.position]
  }

  edit(label, pictures) {
    this.follow([{ label, pictures, edits: [label] }])
    this.position++
    this.tidy()
  }

  /** Makes `points` the future, and keeps the future that there was. */
  follow(points) {
    const left = this.line.splice(this.position + 1, Infinity, ...points)
    if (left.length) this.branches.push({ fork: this.here, points: left })
  }

  switchTo(branch) {
    const parent = this.holderOf(branch.fork)
    if (parent) this.switchTo(parent)
    this.branches = this.branches.filter((each) => each !== branch)
    this.position = this.line.indexOf(branch.fork)
    this.follow(branch.points)
    this.tidy()
    this.position = this.line.length - 1
  }

  holderOf(point) {
    return this.branches.find(({ points }) => points.includes(point))
  }

  /** All the points from the oldest to this one, or nothing if the way is broken. */
  wayTo(point) {
    if (this.line.includes(point)) return this.line.slice(0, this.line.indexOf(point) + 1)
    const holder = this.holderOf(point)
    const own = holder?.points.slice(0, holder.points.indexOf(point) + 1)
    return holder && this.wayTo(holder.fork)?.concat(own)
  }

  tidy() {
    for (; this.line.length > LIMIT + 1; this.position--) this.line.shift()
    this.branches = this.branches.filter(({ fork }) => this.wayTo(fork))
    while (this.branches.length > BRANCH_LIMIT) {
      const parents = this.branches.map(({ fork }) => this.holderOf(fork))
      const oldest = this.branches.find((each) => !parents.includes(each))
      this.branches = this.branches.filter((each) => each !== oldest)
    }
  }

  points() {
    return [...this.line, ...this.branches.flatMap(({ points }) => points)]
  }

  positionOf(point) {
    return this.line.includes(point) ? this.line.indexOf(point) : null
  }

  view() {
    const labels = (points) => points.map(({ label }) => label)
    return {
      pictures: this.here.pictures,
      zoom: this.zoom,
      labels: labels(this.line.slice(1)),
      position: this.position,
      isDirty: this.here !== this.saved,
      savedPosition: this.positionOf(this.saved),
      checkpoints: [...this.named].map(([name, at]) => ({ name, position: this.positionOf(at) })),
      branches: this.branches.map(({ fork, points }) => ({
        parent: this.holderOf(fork)?.points[0].label ?? null,
        position: this.wayTo(fork).length - 1,
        labels: labels(points),
      })),
      undropped: this.points()
        .slice(1)
        .flatMap(({ edits }) => edits)
        .sort(),
    }
  }
}

function viewOf(editor) {
  const state = editor.store.getState()
  const { position, isDirty, savedPosition } = editor.status()
  const branches = history.selectBranches(state)
  return {
    pictures: state.doc.pictures,
    zoom: state.doc.zoom,
    labels: editor.labels(),
    position,
    isDirty,
    savedPosition,
    checkpoints: history.selectCheckpoints(state),
    branches: branches.map(({ parent, position, entries }) => ({
      parent: branches.find(({ id }) => id === parent)?.entries[0].label ?? null,
      position,
      labels: entries.map(({ label }) => label),
    })),
    undropped: [...editor.undropped].sort(),
  }
}

const pick = (items, number) => items[number % items.length]

/** `last` changes each time, so that no squashed entry comes to nothing. */
function editPictures(editor, model, label, pictures) {
  if (model.isPaused) return verbs.zoom(editor, model)
  const action = edit((doc) => Object.assign(doc, { pictures, last: label }))
  editor.dispatch(history.withHistory(action, { label }))
  editor.ids.set(label, history.selectUndoEntry(editor.store.getState()).id)
  editor.undropped.add(label)
  model.edit(label, pictures)
}

/** Gives the position of a checkpoint that the action may use. Any other must be refused. */
function useCheckpoint(editor, model, action) {
  const position = model.positionOf(model.named.get(action.payload.name))
  if (position !== null) return (editor.dispatch(action), position)
  expect(() => editor.dispatch(action)).toThrow(/checkpoint/)
}

const verbs = {
  add: (editor, model, _, label) =>
    editPictures(editor, model, label, [...model.here.pictures, { id: label, src: label }]),
  upload(editor, model, { number }, label) {
    const chosen = pick(model.here.pictures, number)
    const replaced = (each) => (each === chosen ? { ...each, src: label } : each)
    editPictures(editor, model, label, model.here.pictures.map(replaced))
  },
  remove(editor, model, { number }, label) {
    const { pictures } = model.here
    editPictures(editor, model, label, pictures.toSpliced(number % pictures.length || 0, 1))
  },
  amend(editor, model, { number }) {
    const applied = model.line.slice(1, model.position + 1)
    const entry = pick(applied, number)
    const blob = entry && pick(entry.edits, number)
    if (!editor.ids.has(blob)) return
    const arrive = ({ pictures }) => {
      for (const picture of pictures) if (picture.src === blob) picture.src = `final ${blob}`
    }
    editor.dispatch(history.withHistory(edit(arrive), { amend: editor.ids.get(blob) }))
    if (!entry.pictures.some(({ src }) => src === blob)) return
    for (const point of model.points().filter((each) => model.wayTo(each).includes(entry))) {
      point.pictures = structuredClone(point.pictures)
      arrive(point)
      if (point === model.saved) model.saved = null
    }
  },
  pause(editor, model) {
    editor.dispatch(model.isPaused ? history.resumeRecording() : history.pauseRecording())
    model.isPaused = !model.isPaused
  },
  zoom(editor, model) {
    const recipe = (doc) => doc.zoom++
    if (model.isPaused) editor.edit(recipe)
    else editor.theirs(recipe)
    if (model.isPaused) model.saved = null
    model.zoom++
  },
  undo: (editor, model) => (editor.undo(), (model.position = Math.max(0, model.position - 1))),
  jump(editor, model, { number }) {
    model.position = number % model.line.length
    const foreseen = history.selectStateAt(editor.store.getState(), model.position)
    expect(editor.jump(model.position).doc()).toEqual(foreseen.doc)
  },
  save: (editor, model) => (editor.save(), (model.saved = model.here)),
  cancelledGesture(editor, model) {
    if (model.isPaused) return
    editor.begin('Gesture').edit((doc) => doc.pictures.push({ id: 'ghost' }))
    editor.cancel()
  },
  checkpoint(editor, model, { name }) {
    editor.dispatch(history.checkpoint(name))
    model.named.delete(name)
    model.named.set(name, model.here)
    model.undoneAtNaming.set(
      name,
      model
        .points()
        .slice(model.position + 1)
        .map(({ label }) => label),
    )
  },
  jumpToCheckpoint(editor, model, { name }) {
    const action = history.jumpToCheckpoint(name)
    model.position = useCheckpoint(editor, model, action) ?? model.position
  },
  squash(editor, model, { name }, label) {
    const from = useCheckpoint(editor, model, history.squashSince(name, label))
    if (from === undefined || from >= model.position) return
    const { here } = model
    const squashed = model.line.splice(from + 1, model.position - from, here)
    Object.assign(here, { label, edits: [...squashed.flatMap(({ edits }) => edits), label] })
    editor.undropped.add(label)
    model.position = from + 1
  },
  discard(editor, model, { name }) {
    const from = useCheckpoint(editor, model, history.discardSince(name))
    if (from === undefined) return
    model.position = from
    const isNew = ({ label }) => !model.undoneAtNaming.get(name).includes(label)
    const beyond = model
      .points()
      .filter((each) => model.wayTo(each).slice(0, -1).includes(model.here))
    const gone = beyond.filter((each) =>
      model
        .wayTo(each)
        .slice(from + 1)
        .some(isNew),
    )
    const without = (points) => points.filter((each) => !gone.includes(each))
    model.line = without(model.line)
    for (const branch of model.branches) branch.points = without(branch.points)
    model.branches = model.branches.filter(({ points }) => points.length)
  },
  switch(editor, model, { number }) {
    if (!model.branches.length) return
    const { id } = pick(history.selectBranches(editor.store.getState()), number)
    editor.dispatch(history.switchBranch(id))
    model.switchTo(pick(model.branches, number))
  },
  clear(editor, model, { number }) {
    if (number > 5) return
    const only = pick(['past', 'future', undefined], number)
    editor.dispatch(history.clearHistory({ only }))
    if (only !== 'past') model.line.length = model.position + 1
    if (only !== 'future') model.position -= model.line.splice(0, model.position).length
    if (!only) model.branches = []
  },
}

const often = ['add', 'add', 'add', 'upload', 'undo', 'undo', 'jump', 'amend', 'switch']
const step = fc.record({
  verb: fc.constantFrom(...Object.keys(verbs), ...often),
  number: fc.nat(20),
  name: fc.constantFrom('crop', 'draft'),
})

it('agrees with a tree of whole snapshots at every step', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 70, size: 'max' }), (steps) => {
      const plugins = [history.checkpoints(), history.branches({ limit: BRANCH_LIMIT })]
      const editor = createEditor({ pictures: [], zoom: 0 }, { limit: LIMIT, plugins })
      Object.assign(editor, { ids: new Map(), undropped: new Set() })
      const noteDrop = ({ kind, entry }) => kind === 'drop' && editor.undropped.delete(entry.label)
      history.subscribeToHistory(editor.store, noteDrop, { drops: true })
      const model = new Tree()
      steps.forEach((each, i) => {
        verbs[each.verb](editor, model, each, `Step ${i}`)
        model.tidy()
        expect(viewOf(editor)).toEqual(model.view())
      })
    }),
    runs(300),
  )
})
