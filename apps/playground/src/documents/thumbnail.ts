export interface ThumbnailProps<Content> {
  content: Content
  /** Works out what to tell it from: the content before the step, or the other of two compared. */
  otherContent: () => Content
  /** Whether this is the content that the document's views show. */
  isPresent: boolean
}
