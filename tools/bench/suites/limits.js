// Every comparison runs at Backstitch's default limit and with none, and so does every peer.

/** By the name that `--limits` takes. A job travels as JSON, so no limit is an absent one. */
export const LIMITS = {
  100: { limit: 100, words: 'limit of 100' },
  none: { words: 'no limit' },
}

export const DEFAULT_LIMIT = '100'

/** The bare store has no history, so one job of it serves both limits. */
export const idOf = (workload, contender, limitName) =>
  contender === 'bare' ? `${workload}/bare` : `${workload}/${contender}/${limitName}`

export const jobOf = (workload, contender, limitName, spec) => ({
  id: idOf(workload, contender, limitName),
  group: workload,
  contender,
  limitName,
  limit: LIMITS[limitName].limit,
  ...spec,
})
