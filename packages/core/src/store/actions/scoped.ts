import type { ScopeOption } from '../types'

/** Only `scope` is read, so that a creator which is handed a click event makes a plain action. */
export function scoped<Fields extends object>(
  fields: Fields,
  options: ScopeOption | undefined,
): { payload: Fields & ScopeOption } {
  return { payload: options?.scope ? { ...fields, scope: options.scope } : fields }
}
