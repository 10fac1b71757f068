import { ask } from '../../ui/ask'

/** A large file is not refused, since it may be the user's own export. */
export async function agreesToLargeFile(name: string, size: string): Promise<boolean> {
  const warning = <p className="muted">With {size}, it may make the editor very slow.</p>
  return (await ask(`Import “${name}”?`, warning, 'Import')) !== null
}
