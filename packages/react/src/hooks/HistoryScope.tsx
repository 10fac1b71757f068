import { createContext, useContext, type ReactElement, type ReactNode } from 'react'

const ScopeContext = /* @__PURE__ */ createContext<string | undefined>(undefined)

/** The props of {@link HistoryScope}. */
export interface HistoryScopeProps {
  /** A scope's name, or `'<name>/<key>'` for a child of an `each` scope. */
  id: string
  children?: ReactNode
}

/**
 * Chooses the scope for the hooks and inspectors inside it. The store's active scope stays as it is.
 *
 * @example
 * ```tsx
 * <HistoryScope id={`documents/${id}`}>
 *   <Toolbar />
 * </HistoryScope>
 * ```
 */
export function HistoryScope({ id, children }: HistoryScopeProps): ReactElement {
  return <ScopeContext.Provider value={id}>{children}</ScopeContext.Provider>
}

/**
 * The scope that an argument or a `<HistoryScope>` names. Otherwise `undefined`, which leaves it to
 * the store to pick the active one, so that a change of active scope alone renders nothing.
 */
export function useNamedScope(scope: string | undefined): string | undefined {
  const inherited = useContext(ScopeContext)
  return scope ?? inherited
}
