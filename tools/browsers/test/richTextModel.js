/** What the form of docs/rich-text.md should show: one list of snapshots, with a position in it. */
export class Model {
  #snapshots = [{ field: '', editor: '' }]
  #position = 0
  /** Where the next keystroke would join the newest step. */
  #run = null
  #limit

  constructor(limit) {
    this.#limit = limit
  }

  type(place, letter) {
    const now = this.#snapshots[this.#position]
    const kept = this.#snapshots.slice(0, this.#position + (this.#run === place ? 0 : 1))
    this.#snapshots = [...kept, { ...now, [place]: now[place] + letter }].slice(-this.#limit - 1)
    this.#position = this.#snapshots.length - 1
    this.#run = place
  }

  pause() {
    this.#run = null
  }

  /** Undoes with -1, and redoes with 1. */
  move(by) {
    if (!this.#snapshots[this.#position + by]) return
    this.#position += by
    this.#run = null
  }

  read() {
    const undone = this.#snapshots.length - 1 - this.#position
    return { ...this.#snapshots[this.#position], applied: this.#position, undone }
  }
}

/** Returns a function that picks from a list, in the same order for the same seed. */
export function seededPicker(seed) {
  let state = seed
  return (choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return choices[Math.floor((state / 2 ** 32) * choices.length)]
  }
}
