import { TextThumbnail } from '../documents/TextThumbnail'
import type { ThumbnailProps } from '../documents/thumbnail'
import type { Note } from './note'
import { findEdit } from './textEdit'

/** Enough characters to fill the picture. */
const AROUND = 600

export function Thumbnail({ content: { text }, otherContent }: ThumbnailProps<Note>) {
  const other = otherContent().text
  const { start, text: changed } = findEdit(other, text)
  return (
    <TextThumbnail>
      {text.slice(Math.max(0, start - AROUND), start)}
      {other !== text && <mark>{changed.slice(0, AROUND)}</mark>}
      {text.slice(start + changed.length, start + AROUND)}
    </TextThumbnail>
  )
}
