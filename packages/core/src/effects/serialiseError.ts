import { miniSerializeError, type SerializedError } from '@reduxjs/toolkit'

interface QueryError {
  status?: number | string
  error?: unknown
  data?: { message?: unknown }
}

/** RTK Query rejects with `{ status, data }`, of which Redux Toolkit's serialiser keeps nothing. */
export function serialiseError(thrown: unknown): SerializedError {
  const { status, error, data } = (thrown ?? {}) as QueryError
  const serialised = miniSerializeError(thrown)
  if (status === undefined || serialised.message) return serialised
  const reason = [data?.message, error, data].find((each) => typeof each === 'string' && each)
  return { code: `${status}`, message: `${reason ?? `The request failed with status ${status}`}` }
}
