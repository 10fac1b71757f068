import type { Note } from './note'

const MOST_CHARACTERS = 1200

/** Shows the end, where most writing is done. */
export function Thumbnail({ content }: { content: Note }) {
  return <div className="thumbnail lines ending">{content.text.slice(-MOST_CHARACTERS)}</div>
}
