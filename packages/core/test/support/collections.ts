import { createEditor } from './editor'

const options = { text: ['doc.notes.*.body'] }
export const createBlankCollections = () => createEditor({ notes: [] }, options)

/** A history with all that format version 2 added: edits inside collections, and addressed texts. */
export function createCollections() {
  const [origin, notes] = [{ x: 0 }, [1, 2].map((id) => ({ id, body: 'a' }))]
  const start = {
    notes,
    map: new Map([
      ['a', { n: 0 }],
      [-1.5, 'odd'],
      [origin, 'here'],
    ]),
    set: new Set(['x', 'y']),
    bytes: new Uint8Array(4),
  }
  const editor = createEditor(start, options)
  const mine = (patch) => editor.replace({ ...editor.doc(), ...patch })
  mine({
    map: new Map([
      [origin, 'there'],
      ['a', { n: 1 }],
    ]),
  })
  mine({ set: new Set(['y', 'z']), bytes: new Uint8Array([0, 7, 0, 0]) })
  mine({ notes: notes.map(({ id }) => ({ id, body: 'ab' })) })
  for (const [index, body] of [
    [0, 'axb'],
    [0, 'abxb'],
    [0, 'abb'],
    [1, 'abb'],
  ]) {
    editor.theirs((doc) => (doc.notes[index].body = body))
  }
  return editor
}
