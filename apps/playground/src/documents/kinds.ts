import type { DocumentKind } from './documentKind'

/** Every folder with a `kind.ts` adds a kind of document, in the order of the folders' names. */
export const kinds: DocumentKind[] = Object.values(
  import.meta.glob<DocumentKind>('../*/kind.ts', { eager: true, import: 'kind' }),
)

export function kindOf({ kind }: { kind: string }): DocumentKind {
  const found = kinds.find(({ id }) => id === kind)
  if (!found) throw new Error(`This editor has no kind of document called “${kind}”.`)
  return found
}

/** Whether each edit goes to the server at once, so that there is never anything to save. */
export const isSynced = (address: { kind: string }): boolean =>
  kindOf(address).scope?.synced === true
