import type { PreviewPoint } from '@backstitch/react/inspector'
import { ErrorBoundary } from 'react-error-boundary'
import { useSelector } from 'react-redux'
import { selectDocument } from './documentAddress'
import { kindOf } from './kinds'

/** A document as `state` has it. An imported history can lead to content that cannot be drawn. */
export function DocumentPreview({ state, point }: { state: object; point: PreviewPoint }) {
  const [kind = '', id = ''] = point.scope.split('/')
  const contentIn = (root: object) => selectDocument(root, { kind, id })?.content
  const content = contentIn(state)
  const isPresent = useSelector(contentIn) === content
  if (content === undefined) return null
  const otherContent = () => contentIn(point.otherState())
  const { thumbnail: Thumbnail } = kindOf({ kind })
  return (
    <ErrorBoundary fallback={null} resetKeys={[content]}>
      <div className="document-preview" aria-hidden>
        <Thumbnail content={content} otherContent={otherContent} isPresent={isPresent} />
      </div>
    </ErrorBoundary>
  )
}
