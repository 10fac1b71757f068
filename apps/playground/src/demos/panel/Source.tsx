import { highlight } from 'sugar-high'
import type { Excerpt } from '../excerpt'

export function Source({ excerpts }: { excerpts: Excerpt[] }) {
  return (
    <div className="demo-source" role="group" aria-label="Source" tabIndex={0}>
      {excerpts.map(({ file, code }) => (
        <figure key={file}>
          <figcaption>{file}</figcaption>
          {/* The playground's own source, which the highlighter escapes. */}
          <pre dangerouslySetInnerHTML={{ __html: highlight(code, { lang: 'typescript' }) }} />
        </figure>
      ))}
    </div>
  )
}
