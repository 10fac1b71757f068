// The links between the entries of several scopes, as JSON. An entry goes by its number in the file.
import { groupBy } from '../../base'
import type { Link } from '../../linkedScopes/links'
import { damaged, expectCount, expectList, expectObject, expectString } from './expect'
import { expectStrings } from './expect'
import { mapSides, type StoredEntry, type StoredScope } from './stored'

/** `entries` are all of a scope's, as they stand in the file. Without links it gains no field. */
export function writeLinks(entries: readonly StoredEntry[]): object[] | undefined {
  const rows = entries.flatMap(({ links = [] }, entry) =>
    links.map(({ key, scopes, isRevert }) => ({
      entry,
      key,
      scopes,
      revert: isRevert || undefined,
    })),
  )
  return rows.length ? rows : undefined
}

/** Puts each link on its entry. */
export function readLinks(json: unknown, scope: StoredScope, entryCount: number): StoredScope {
  if (json === undefined) return scope
  const rows = expectList(json, '"links"').map((row) => expectObject(row, 'a link'))
  const byEntry = groupBy(rows, ({ entry }) =>
    expectCount(entry, "a link's entry") < entryCount
      ? entry
      : damaged("a link's entry is missing"),
  )
  const withLinks = (entry: StoredEntry): StoredEntry => {
    const links = byEntry.get(entry.id)?.map(({ key, scopes, revert }): Link => ({
      key: expectString(key, "a link's key"),
      scopes: expectStrings(scopes, "a link's scopes"),
      scope: scope.id,
      isRevert: revert === true,
    }))
    return links ? { ...entry, links } : entry
  }
  return mapSides(scope, (side) => ({ ...side, entries: side.entries.map(withLinks) }))
}
