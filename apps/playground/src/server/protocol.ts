import type { DocumentBody } from '../documents/files/documentFile'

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
