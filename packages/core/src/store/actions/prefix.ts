/** Whether an action type is one of the enhancer's own. */
export function isHistoryType(type: string): boolean {
  return type.startsWith('undoHistory/')
}
