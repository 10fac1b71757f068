/**
 * Gives a function that runs `task`, one run at a time. Calls during a run ask for one more run,
 * which starts after a rest of `restMs()`.
 */
export function serialTask(task: () => Promise<void>, restMs: () => number): () => void {
  let running = false
  let wanted = false

  async function run() {
    running = true
    // The caller may be in the middle of a dispatch.
    await Promise.resolve()
    while (wanted) {
      wanted = false
      await task()
      await new Promise((resolve) => setTimeout(resolve, restMs()))
    }
    running = false
  }

  return () => {
    wanted = true
    if (!running) void run()
  }
}
