// A server that hears of the user's edits from effects alone. It knows nothing of histories.
import { expect } from 'vitest'

export const row = (id, n = 0) => ({ id, n, tag: 'a', src: '', text: 'an ant', note: 0 })

export class Server {
  rows = new Map([1, 2, 3].map((id) => [id, row(id)]))
  pins = new Set()
  nextId = 4
  answers = new Map()
  /** What the store cannot be expected to know, as `id` or `id.field`, with when it was written. */
  unseen = new Map()
  time = 0
  everNoted = new Set()
  /** Once a call has been lost, the history no longer says which pins there are. */
  knowsPins = true

  /** The same key gets the same answer, and changes nothing a second time. */
  answer({ key, about, writes = [], pin }, refuses) {
    if (!this.answers.has(key)) {
      const lacksRow = writes.some(({ id, fields }) => fields && !this.rows.has(id))
      const answer = refuses || lacksRow ? { isRefused: true } : this.write(writes, pin)
      this.answers.set(key, { ...answer, about })
    }
    expect(this.answers.get(key).about).toBe(about)
    return this.answers.get(key)
  }

  write(writes, pin) {
    if (pin && this.knowsPins) expect(this.pins.has(pin.name)).toBe(!pin.isSet)
    if (pin) this.pins[pin.isSet ? 'add' : 'delete'](pin.name)
    const newIds = []
    for (const { id, whole, fields } of writes) {
      const real = whole && typeof id === 'string' ? this.nextId++ : id
      if (real !== id) newIds.push({ from: id, to: real })
      if (fields) Object.assign(this.rows.get(id), fields)
      else if (whole) this.rows.set(real, { ...whole, id: real })
      else this.rows.delete(id)
    }
    return { newIds }
  }

  colleague(id, field, value) {
    if (!field) this.rows[this.rows.has(id) ? 'delete' : 'set'](id, row(id, value))
    else if (this.rows.has(id)) this.rows.get(id)[field] = value
    this.hide(field ? `${id}.${field}` : id)
  }

  hide(part) {
    this.unseen.set(`${part}`, ++this.time)
  }

  list() {
    return structuredClone([...this.rows.values()]).sort((a, b) => a.id - b.id)
  }

  /** Rows by id, without what is unseen. */
  comparable(rows) {
    const isSeen = (part) => !this.unseen.has(`${part}`) && !this.unseen.has('all')
    const fieldsOf = (each) => Object.entries(each).filter(([name]) => isSeen(`${each.id}.${name}`))
    const seen = rows.filter(({ id }) => isSeen(id)).map((each) => JSON.stringify(fieldsOf(each)))
    return seen.sort()
  }
}
