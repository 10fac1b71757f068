import { toast } from 'sonner'

/** The message of anything thrown, be it an `Error` or RTK's serialised form of one. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null)?.message
  return typeof message === 'string' ? message : String(error)
}

/** When focus leaves a toast, sonner sends it back to where it was. Later, that would shut a menu. */
function leaveToast() {
  document.querySelector<HTMLElement>('[data-sonner-toaster] :focus')?.blur()
}

export function notify(message: string, description?: string): void {
  toast(message, { description, onDismiss: leaveToast })
}

const toastButton = (label: string, act: () => void) => ({
  label,
  onClick() {
    leaveToast()
    act()
  },
})

/** Shows a message with an Undo button. Gives the function that takes it away. */
export function offerUndo(message: string, duration: number, undo: () => void): () => void {
  const id = toast(message, { duration, onDismiss: leaveToast, action: toastButton('Undo', undo) })
  return () => toast.dismiss(id)
}

// A toast's id cannot be used again while it slides out, so a repeated failure gets a new one.
const failureToasts = new Map<string, string | number>()

/** Says what failed and why. With `retry`, the message stays until it is answered. */
export function notifyFailure(what: string, cause: unknown, retry?: () => void): void {
  dismissFailure(what)
  const id = toast.error(what, {
    description: messageOf(cause),
    duration: retry ? Infinity : 12_000,
    onDismiss: leaveToast,
    action: retry && toastButton('Retry', retry),
  })
  failureToasts.set(what, id)
}

export function dismissFailure(what: string): void {
  const id = failureToasts.get(what)
  if (id !== undefined) toast.dismiss(id)
  failureToasts.delete(what)
}
