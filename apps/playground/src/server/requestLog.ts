import { nanoid } from '@reduxjs/toolkit'
import { observable } from '../ui/observable'

const MOST_REQUESTS = 50

export interface LoggedRequest {
  key: string
  method: string
  /** Absent from a request for the list of documents. */
  documentId?: string
  /** Absent until the server has answered. */
  status?: number
}

/** Newest first. The browser's network panel cannot show requests that never leave the page. */
export const requestLog = observable<LoggedRequest[]>([])

/** Gives the function to call with the response. */
export function logRequest({ method, url }: Request): (response: Response) => void {
  const sent = { key: nanoid(), method, documentId: /\/documents\/(.+)$/.exec(url)?.[1] }
  requestLog.set([sent, ...requestLog.get()].slice(0, MOST_REQUESTS))
  return ({ status }) =>
    requestLog.set(requestLog.get().map((each) => (each === sent ? { ...sent, status } : each)))
}
