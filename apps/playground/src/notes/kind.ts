import { asCaret } from '@backstitch/core'
import { FileText } from 'lucide-react'
import { z } from 'zod'
import type { DocumentKind, Exporter } from '../documents/documentKind'
import { withLineFeeds } from '../documents/files/decodeText'
import { colleague } from './colleague'
import type { Note, TextRange } from './note'
import { NoteEditor } from './NoteEditor'
import { NoteOutline } from './NoteOutline'
import { deleted, editOf, noteCommands, noteSlice, pasted, selected, typed } from './noteSlice'
import { notePrintable } from './printout'
import { retarget } from './retarget'
import { Thumbnail } from './Thumbnail'
import './notes.css'

// A textarea has no other line end than `\n`, and offsets must agree with it.
const schema = z.object({ text: z.string().transform(withLineFeeds) })

const asText = (name: string, extension: string, type: string): Exporter<Note> => ({
  name,
  extension,
  write: ({ text }) => new Blob([text], { type: `${type};charset=utf-8` }),
})

const SAMPLE = [
  '# Things to try\n\n',
  'Type a sentence here and undo it. Each word is one step, and the caret goes back with it.\n\n',
  '## With a colleague\n\n',
  'Choose Colleague > Have them keep editing, and write alongside them. Undo takes back only your words.\n\n',
  '## After a reload\n\n',
  'Undo something, reload the page, and redo it.\n',
]

export const kind: DocumentKind<Note, TextRange> = {
  id: noteSlice.name,
  name: 'Note',
  extension: 'note',
  icon: FileText,
  reducer: noteSlice.reducer,
  commands: noteCommands,
  // Undo puts the selection back on its words, wherever a colleague's have pushed them.
  scope: { text: ['content.text'], schema: { selection: asCaret('content.text') } },
  views: [
    { id: 'text', name: 'Text', component: NoteEditor },
    { id: 'outline', name: 'Outline', component: NoteOutline },
  ],
  thumbnail: Thumbnail,
  read: (data) => schema.parse(data),
  write: (note) => note,
  importers: [{ extensions: ['txt', 'md'], read: (text) => ({ text }) }],
  exporters: [asText('Plain text', 'txt', 'text/plain'), asText('Markdown', 'md', 'text/markdown')],
  edit: {
    hasSelection: ({ selection }) => selection.end > selection.start,
    copy: ({ content, selection }) => content.text.slice(selection.start, selection.end),
    paste: (text, note) => (text ? pasted(editOf(note, { ...note.selection, text })) : null),
    remove: (note) => deleted(editOf(note, { ...note.selection, text: '' })),
    selectAll: ({ content }) => selected({ start: 0, end: content.text.length }),
  },
  retarget,
  colleague,
  printable: notePrintable,
  sample: {
    title: 'Things to try',
    build(dispatch) {
      let start = 0
      for (const text of SAMPLE) {
        const from = { start, end: start }
        dispatch(typed({ ...from, text, from }))
        start += text.length
      }
    },
  },
}
