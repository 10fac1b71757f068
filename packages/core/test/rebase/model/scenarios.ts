import fc from 'fast-check'

/** An index into the choices that there turn out to be, so that any edit fits any document. */
export const choice = fc.nat(59)
export const pick = (choices, index) => choices[index % choices.length]

/** A start, the steps of two people, and the depth of a last round trip. */
export function scenarios(edit) {
  const action = fc.record({
    edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
    // A server push shares no object with the state that it replaces.
    asCopy: fc.constantFrom(false, false, false, true),
  })
  const round = fc.record({ mine: action, theirs: action })
  const step = (weight, kind, parts) => ({
    weight,
    arbitrary: fc.record({ kind: fc.constant(kind), ...parts }),
  })
  const steps = fc.oneof(
    step(5, 'mine', { action }),
    step(5, 'theirs', { action }),
    step(3, 'undo', { byJump: fc.boolean() }),
    step(2, 'redo', { byJump: fc.boolean() }),
    step(1, 'revert', { entry: choice }),
    step(1, 'rollback', { rounds: fc.array(round, { minLength: 1, maxLength: 3 }) }),
  )
  return fc.record({
    start: fc.array(edit, { maxLength: 6 }),
    steps: fc.array(steps, { maxLength: 14, size: 'max' }),
    depth: fc.integer({ min: 1, max: 4 }),
  })
}
