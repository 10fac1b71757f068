import { fail } from '../fail'

export function parsePath(path: string): string[] {
  return path.replace(/\?$/, '').split('.')
}

export function tracksEverything(track: readonly string[] | undefined): boolean {
  return !!track?.includes('*')
}

export function checkPath(kind: string, path: unknown): void {
  const keys = typeof path === 'string' ? parsePath(path) : ['']
  if (keys.some((key) => !key || /[[\]?]/.test(key) || (key !== '*' && key.includes('*')))) {
    fail(
      `"${String(path)}" in \`${kind}\` is malformed. Write keys with dots between: "doc.rows.0".`,
    )
  }
  if (keys.includes('*') && (kind === 'each' || (kind === 'track' && path !== '*'))) {
    fail(`"${path}" in \`${kind}\` has a "*". Name the parent, or use \`each\` for its children.`)
  }
}
