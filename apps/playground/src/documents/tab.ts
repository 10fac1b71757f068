import type { DocumentAddress } from './documentAddress'
import type { DocumentBody } from './files/documentFile'

/** What the server held at one revision. */
export interface Version {
  revision: number
  body: DocumentBody
}

/** What colleagues' windows hand each other. */
export interface SharedCopy extends DocumentBody {
  title: string
  serverId: string | null
}

/** A window's last exchange with the shared copy. Stored with the document, it outlasts a reload. */
export interface Exchange {
  /** Names this window at the copy. */
  member: string
  /** Counts this window's exchanges. */
  turn: number
  /** The copy as this window found it, and as it left it. */
  found: SharedCopy
  left: SharedCopy
  /** Names the copy that it left. */
  stamp: string
}

export interface Tab extends DocumentAddress {
  title: string
  /** `null` until the document is first saved. */
  serverId: string | null
  /** The id of the view in each pane: one, or two when split. */
  views: string[]
  /** Whether a colleague's window edits it too. Its tab has the same `id`. */
  shared: boolean
  exchange?: Exchange
  /** The newest version that this window has heard of. */
  saved?: Version
  /** Set while `saved` has edits that the document lacks. `base` is where they parted, if known. */
  fork?: { base?: DocumentBody }
}
