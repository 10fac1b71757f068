import { useDeferredValue, useMemo } from 'react'
import { useDocument, useDocumentDispatch } from '../documents/useDocument'
import { Button } from '../ui/Button'
import { counted } from '../ui/counted'
import type { NoteState } from './note'
import { selected } from './noteSlice'

function outline(text: string) {
  const headings = [...text.matchAll(/^(#{1,6}) +(\S.*)$/gm)].map((match) => {
    const [line, marks = '', title = ''] = match
    return { title, level: marks.length, start: match.index, end: match.index + line.length }
  })
  return { headings, words: text.match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0 }
}

/** The note's Markdown headings. Choosing one selects its line. */
export function NoteOutline() {
  const dispatch = useDocumentDispatch()
  const text = useDeferredValue(useDocument((note: NoteState) => note.content.text))
  const { headings, words } = useMemo(() => outline(text), [text])

  return (
    <div className="note-outline">
      <p className="muted">{counted(words, 'word')}</p>
      {headings.length === 0 && <p className="muted">A line that starts with # is a heading.</p>}
      <ul aria-label="Headings">
        {headings.map(({ title, level, start, end }, index) => (
          <li key={index} style={{ paddingInlineStart: (level - 1) * 16 }}>
            <Button variant="quiet" onClick={() => dispatch(selected({ start, end }))}>
              <span className="truncate">{title}</span>
            </Button>
          </li>
        ))}
      </ul>
    </div>
  )
}
