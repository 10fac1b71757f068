import { toast } from 'sonner'

/** The message of anything thrown, be it an `Error` or RTK's serialised form of one. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null)?.message
  return typeof message === 'string' ? message : String(error)
}

export function notify(message: string): void {
  toast(message)
}

/** Says what failed and why. With `retry`, the message stays until it is answered. */
export function notifyFailure(what: string, cause: unknown, retry?: () => void): void {
  toast.error(what, {
    id: what,
    description: messageOf(cause),
    duration: retry ? Infinity : 12_000,
    action: retry && { label: 'Retry', onClick: retry },
  })
}
