import { useLayoutEffect, useRef, useState, type RefObject } from 'react'
import type { LatestEdit } from '../documents/presence/activitySlice'
import { useLatestEdit } from '../documents/presence/useColleagueEdits'
import type { Note, TextRange } from './note'
import { findEdit } from './textEdit'

/** Enough of what follows the mark for its last line to wrap as the note's does. */
const TRAILING_LENGTH = 200

interface Props {
  area: RefObject<HTMLTextAreaElement | null>
  text: string
}

/** A textarea cannot colour its text, so an invisible copy with the mark in it lies on top. */
export function ColleagueText(props: Props) {
  const edit = useLatestEdit<Note, TextRange>()
  return edit && <MarkedCopy key={edit.time} edit={edit} {...props} />
}

function MarkedCopy({ area, text, edit }: Props & { edit: LatestEdit<Note, TextRange> }) {
  const copy = useRef<HTMLDivElement>(null)
  const { start, end } = useRangeIn(text, edit)

  useLayoutEffect(() => {
    const scrolled = area.current
    const follow = () => copy.current?.style.setProperty('translate', `0 -${scrolled?.scrollTop}px`)
    follow()
    scrolled?.addEventListener('scroll', follow)
    return () => scrolled?.removeEventListener('scroll', follow)
  }, [area])

  return (
    <div className="note-copy" aria-hidden>
      <div ref={copy}>
        {text.slice(0, start)}
        {end > start && <mark className="colleague-text">{text.slice(start, end)}</mark>}
        {text.slice(end, end + TRAILING_LENGTH)}
      </div>
    </div>
  )
}

/** Where the colleague's words are now. Once they have been edited, the range is empty. */
function useRangeIn(text: string, edit: LatestEdit<Note, TextRange>): TextRange {
  const [known, setKnown] = useState({ text: edit.after.text, range: edit.touched })
  if (known.text !== text) setKnown({ text, range: moved(known.range, known.text, text) })
  return known.range
}

function moved({ start, end }: TextRange, before: string, after: string): TextRange {
  if (findEdit(before, after).end <= start) {
    const shift = after.length - before.length
    return { start: start + shift, end: end + shift }
  }
  return { start, end: after.startsWith(before.slice(0, end)) ? end : start }
}
