import { setTimeout as sleep } from 'node:timers/promises'

export const PATIENCE_MS = 30_000

/** Resolves to the first truthy result of `check`. */
export async function until(what, check) {
  const deadline = Date.now() + PATIENCE_MS
  while (Date.now() < deadline) {
    const result = await check()
    if (result) return result
    await sleep(20)
  }
  throw new Error(`Gave up waiting for ${what}.`)
}
