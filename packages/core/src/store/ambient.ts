/**
 * The transaction whose code is running right now. What is dispatched meanwhile belongs to it, by
 * whichever `dispatch` and through whichever middleware.
 */
export const ambient: { transaction: number | undefined } = { transaction: undefined }

export function within<Result>(id: number | undefined, work: () => Result): Result {
  const outer = ambient.transaction
  ambient.transaction = id
  try {
    return work()
  } finally {
    ambient.transaction = outer
  }
}
