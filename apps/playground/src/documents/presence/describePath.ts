import type { PathContext } from '@backstitch/react/inspector'
import { selectDocument } from '../documentAddress'
import { kindOf } from '../kinds'

/** Words a conflict at `documents.<kind>.<id>.…`, and shortens a change's path to its document. */
export function describePath(path: string, { kind: use, state }: PathContext): string | undefined {
  const [, kind = '', id = '', part, ...rest] = path.split('.')
  const document = selectDocument(state, { kind, id })
  if (!document || !part) return undefined
  // An old change's index may by now be another item's, so it is not given a name.
  if (use === 'change') return (part === 'content' ? rest : [part, ...rest]).join('.')
  if (part === 'pageSetup') return 'The page setup was changed since'
  return kindOf({ kind }).colleague.describeConflict({ content: document.content, path: rest })
}
