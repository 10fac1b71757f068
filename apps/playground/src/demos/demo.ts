import type { Excerpt } from './excerpt'
import type { Stage } from './stage'

export interface Demo {
  /** As its button shows it. */
  name: string
  /** The kind of document that it needs, if it cannot play in any. */
  kind?: string
  /** The lines of the playground that make it work. */
  source: Excerpt[]
  /** Resolves to a sentence on what has happened. */
  play(stage: Stage): Promise<string>
  /** Takes over from a `play` that has reloaded the page. */
  resume?(stage: Stage): Promise<string>
}
