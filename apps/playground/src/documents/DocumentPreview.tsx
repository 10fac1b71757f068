import { ErrorBoundary } from 'react-error-boundary'
import { selectDocument } from './documentAddress'
import { kindOf } from './kinds'

/** The inspector's `preview`. An imported history can lead to content that cannot be drawn. */
export function previewDocument(state: object, { scope }: { scope: string }) {
  const [kind = '', id = ''] = scope.split('/')
  const content = selectDocument(state, { kind, id })?.content
  if (content === undefined) return null
  const { thumbnail: Thumbnail } = kindOf({ kind })
  return (
    <ErrorBoundary key={scope} fallback={null} resetKeys={[content]}>
      <div className="document-preview" aria-hidden>
        <Thumbnail content={content} />
      </div>
    </ErrorBoundary>
  )
}
