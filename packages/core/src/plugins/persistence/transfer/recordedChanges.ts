// Most changes lose nothing here, and then keep their identity: a long history is not copied.
import { changeOf, editsOf, field, isRecorded, maskAt, NO_CHANGE } from '../../../changes'
import { orUndefined, sameItems, swap, type Change, type Edit, type Mask } from '../../../changes'
import type { StoredEntry, StoredPiece, StoredSide } from '../format/stored'
import { isRecordedWhole, onlyRecorded, type Form } from './recordedValues'

/** A side that holds no untracked value, and touches none when it is taken back. */
export function recordedSide(side: StoredSide, mask: Mask, form: Form = 'plain'): StoredSide {
  const convert = (change: Change | undefined) => change && recordedChange(change, mask, form)
  const { drift, entries } = mapPieces(side, (piece) => {
    const [change, gap] = [convert(piece.change) ?? NO_CHANGE, convert(piece.gap)]
    return change === piece.change && gap === piece.gap ? piece : { ...piece, change, gap }
  })
  return { drift: drift && { gap: convert(drift.gap), trail: drift.trail }, entries }
}

export function mapPieces(side: StoredSide, map: (piece: StoredPiece) => StoredPiece): StoredSide {
  const mapEntry = (entry: StoredEntry) => {
    const pieces = entry.pieces.map(map)
    return sameItems(pieces, entry.pieces) ? entry : { ...entry, pieces }
  }
  return { ...side, entries: side.entries.map(mapEntry) }
}

/** What a change does to tracked state, if anything. */
function recordedChange(change: Change, mask: Mask, form: Form): Change | undefined {
  if (!isRecorded(mask)) return
  if (isRecordedWhole(mask) && !mask.holdsCodec) return change
  if (change.kind === 'swap') return swap(onlyRecorded(change.to, mask, form))
  if (change.kind === 'custom') return recordedChange(change.change, mask, form)
  const edits = recordedEdits(editsOf(change), mask, form)
  const kept = sameItems(edits, editsOf(change)) ? change : changeOf(edits)
  const codec = form === 'instances' ? mask.traits.codec : undefined
  return kept && codec ? { kind: 'custom', codec, change: kept } : kept
}

function recordedEdits(edits: readonly Edit[], mask: Mask, form: Form): Edit[] {
  const kept: Edit[] = []
  let shift = 0
  for (const edit of edits) {
    if (edit.kind === 'reorder') {
      if (maskAt(mask, edit.key).tracked) kept.push(edit)
    } else if (edit.kind === 'field') {
      const inner = recordedChange(edit.change, maskAt(mask, edit.key), form)
      if (inner) kept.push(inner === edit.change ? edit : field(edit.key, inner))
    } else if (!Array.isArray(edit.insert)) kept.push(edit)
    else {
      const start = edit.at + shift
      const insert = edit.insert.map((item, i) =>
        orUndefined(onlyRecorded(item, maskAt(mask, start + i), form)),
      )
      kept.push({ ...edit, insert })
      shift += insert.length - edit.remove
    }
  }
  return kept
}
