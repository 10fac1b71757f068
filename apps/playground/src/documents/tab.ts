import type { DocumentAddress } from './documentAddress'
import type { DocumentBody } from './files/documentFile'

export interface Tab extends DocumentAddress {
  title: string
  /** `null` until the document is first saved. */
  serverId: string | null
  /** The id of the view in each pane: one, or two when split. */
  views: string[]
  /** Whether a colleague's window edits it too. */
  shared: boolean
  /** For a synced kind: the document as of its last edit that reached the server. */
  sent?: DocumentBody
}
