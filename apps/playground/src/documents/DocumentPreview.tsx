import { ErrorBoundary } from 'react-error-boundary'
import { useSelector } from 'react-redux'
import { selectDocument } from './documentAddress'
import { kindOf } from './kinds'

/** A document as `state` has it. An imported history can lead to content that cannot be drawn. */
export function DocumentPreview({ state, scope }: { state: object; scope: string }) {
  const [kind = '', id = ''] = scope.split('/')
  const contentIn = (root: object) => selectDocument(root, { kind, id })?.content
  const content = contentIn(state)
  const isPresent = useSelector(contentIn) === content
  if (content === undefined) return null
  const { thumbnail: Thumbnail } = kindOf({ kind })
  return (
    <ErrorBoundary fallback={null} resetKeys={[content]}>
      <div className="document-preview" aria-hidden>
        <Thumbnail content={content} isPresent={isPresent} />
      </div>
    </ErrorBoundary>
  )
}
