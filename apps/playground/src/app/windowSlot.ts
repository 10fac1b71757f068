const SESSION_KEY = 'backstitch-slot'
const RELOAD_GRACE_MS = 1000

export const FIRST_SLOT = 'window-1'

export const isLaterSlot = (slot: string): boolean =>
  slot.startsWith('window-') && slot !== FIRST_SLOT

/**
 * Each browser tab stores its workspace under a key of its own, or two would overwrite each
 * other's. A tab holds a lock on its key, and asks for the same one after a reload.
 */
export async function claimSlot(family: 'window' | 'colleague'): Promise<string> {
  // Browsers give locks to secure origins only.
  if (!navigator.locks) return `${family}-1`
  try {
    const slot = await findFreeSlot(family, sessionStorage.getItem(SESSION_KEY))
    sessionStorage.setItem(SESSION_KEY, slot)
    return slot
  } catch {
    // Storage is blocked, which loading the workspace is about to report.
    return `${family}-1`
  }
}

async function findFreeSlot(family: string, previous: string | null): Promise<string> {
  if (previous?.startsWith(family)) {
    // The page that is being reloaded may not have let go yet.
    const signal = AbortSignal.timeout(RELOAD_GRACE_MS)
    if (await hold(previous, { signal }).catch(() => false)) return previous
  }
  for (let number = 1; ; number++) {
    const slot = `${family}-${number}`
    if (await hold(slot, { ifAvailable: true })) return slot
  }
}

function hold(slot: string, options: LockOptions): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const keepForGood = (lock: Lock | null) => {
      resolve(lock !== null)
      return lock && new Promise(() => {})
    }
    navigator.locks.request(`backstitch/${slot}`, options, keepForGood).catch(reject)
  })
}
