import type { HistoryChange } from '@backstitch/core'
import { memo, type ReactElement } from 'react'
import { useSettings } from '../settings'
import { previewValue } from './previewValue'
import { cutMiddle } from './shorten'
import { diffText, isRunningText, type TextPart } from './textDiff'

interface ChangeViewProps {
  change: HistoryChange
  /** The app's words for the path. */
  name: string | undefined
}

export const ChangeView = memo(function ChangeView({
  change,
  name,
}: ChangeViewProps): ReactElement {
  const { path, before, after } = change
  const isText =
    typeof before === 'string' &&
    typeof after === 'string' &&
    (isRunningText(before) || isRunningText(after))
  return (
    <div className="bsi-change">
      {name === undefined ? (
        <code className="bsi-muted">{cutMiddle(path, 60)}</code>
      ) : (
        <p title={path}>{name}</p>
      )}
      {isText ? (
        <TextChange parts={diffText(before, after)} />
      ) : (
        <ValueChange before={before} after={after} />
      )}
    </div>
  )
})

function ValueChange({ before, after }: { before: unknown; after: unknown }) {
  const { words } = useSettings()
  return (
    <dl className="bsi-values">
      {before !== undefined && (
        <>
          <dt>{after === undefined ? words.removed : words.before}</dt>
          <dd className="bsi-old">{previewValue(before)}</dd>
        </>
      )}
      {(after !== undefined || before === undefined) && (
        <>
          <dt>{before === undefined ? words.added : words.after}</dt>
          <dd className="bsi-new">{previewValue(after)}</dd>
        </>
      )}
    </dl>
  )
}

function TextChange({ parts }: { parts: TextPart[] }) {
  return (
    <p className="bsi-text" dir="auto">
      {parts.map(({ kind, text }, index) => {
        if (kind === 'kept') return text
        const Mark = kind === 'added' ? 'ins' : 'del'
        return <Mark key={index}>{text.replaceAll('\n', '↵\n')}</Mark>
      })}
    </p>
  )
}
