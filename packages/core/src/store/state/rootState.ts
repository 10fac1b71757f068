// The root state is the app's state with one more key, `undoHistory`.
import { isPlain, type Plain } from '../../changes'

export function appStateOf(root: unknown): unknown {
  if (!isPlain(root) || !('undoHistory' in root)) return root
  const app = { ...root }
  delete app.undoHistory
  return app
}

export function rootStateOf(app: unknown, undoHistory: unknown): Plain {
  const root = Object.assign({}, app, { undoHistory })
  return Object.isExtensible(app) ? root : Object.freeze(root)
}
