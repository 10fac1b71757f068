import type { DocumentBody, DocumentFile } from '../documents/files/documentFile'

export interface DocumentSummary {
  id: string
  kind: string
  title: string
  savedAt: number
}

export interface DocumentPatch {
  before: DocumentBody
  after: DocumentBody
}

export interface DocumentPut {
  id: string
  file: DocumentFile
  /** The revision to replace, sent as `If-Match`. A new document has none. */
  revision?: number
  /** The id of the tab that saves. */
  savedBy: string
}

/** A document as the server holds it. */
export interface Stored {
  file: DocumentFile
  /** Counts the writes. It travels as the `ETag`. */
  revision: number
  savedBy?: string
}

/** A stale PUT is refused with 412, and what the server holds instead. */
export interface PutReply extends Stored {
  isStale: boolean
}

export const SAVED_BY = 'Saved-By'
export const IDEMPOTENCY_KEY = 'Idempotency-Key'

/** Answers a PATCH that went through, if the document holds more than its sender knew of. */
export const RESET_CONTENT = 205

export const toETag = (revision: number): string => `"${revision}"`
