export interface ThumbnailProps<Content> {
  content: Content
  /** Whether this is the content that the document's views show. */
  isPresent: boolean
}
