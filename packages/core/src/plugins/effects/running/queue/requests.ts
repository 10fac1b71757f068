// The answer to a request may be older than what the store has learnt since the request began.
// So while any is under way, that is noted down, to be put back on top of its answer.
import type { Mask } from '../../../../changes'
import { getIn, setFields, type HistoryState, type Reduction } from '../../../base'
import type { Edit } from '../../calls'
import { carryOnce } from './carry'

/** A change to a scope that the server is known to hold. */
interface News extends Edit {
  readonly scope: string
  /** The earliest time at which the server may have held it. */
  readonly since: number
}

interface RequestsState extends HistoryState {
  readonly requests?: Requests | undefined
}

interface Requests {
  /** When each began, by its id. Time is the count of those that have begun. */
  readonly starts: ReadonlyMap<unknown, number>
  readonly time: number
  readonly news: readonly News[]
}

/** With more, a request that never ends would hold on to ever more states. */
const MOST_NEWS = 100

/** Follows the actions of `createAsyncThunk`, and so of RTK Query too. */
export function followRequests(reduction: Reduction): void {
  const status = getIn(reduction.action, ['meta', 'requestStatus'])
  if (typeof status !== 'string' || typeof requestIdOf(reduction) !== 'string') return
  const { starts: old, time = 0, news = [] } = requestsIn(reduction) ?? {}
  const starts = new Map(old)
  if (status === 'pending') starts.set(requestIdOf(reduction), time + 1)
  else if (!starts.delete(requestIdOf(reduction))) return
  const [oldest = Infinity] = starts.values()
  const needed = news.filter(({ since }) => since > oldest)
  const requests = starts.size ? { starts, time: time + 1, news: needed } : undefined
  setFields<RequestsState>(reduction, { requests })
}

export function noteNews(reduction: Reduction, scope: string, { before, after }: Edit): void {
  const requests = requestsIn(reduction)
  if (!requests) return
  const since = startOfRequest(reduction) ?? requests.time + 1
  const news = withinLimit([...requests.news, { scope, before, after, since }], scope)
  setFields<RequestsState>(reduction, { requests: { ...requests, news } })
}

/** For a scope that starts again. */
export function forgetNews(reduction: Reduction, scope: string): void {
  const requests = requestsIn(reduction)
  const news = requests?.news.filter((each) => each.scope !== scope)
  if (requests && news) setFields<RequestsState>(reduction, { requests: { ...requests, news } })
}

export function moveNews(reduction: Reduction, from: string, to: string): void {
  const requests = requestsIn(reduction)
  const news = requests?.news.map((each) => (each.scope === from ? { ...each, scope: to } : each))
  if (requests && news) setFields<RequestsState>(reduction, { requests: { ...requests, news } })
}

/** What the action's request may have missed, by scope. */
export function missedNews(reduction: Reduction): readonly News[] {
  const start = startOfRequest(reduction) ?? Infinity
  return requestsIn(reduction)?.news.filter(({ since }) => since > start) ?? []
}

export function withNews(answer: unknown, news: readonly Edit[], mask: Mask): unknown {
  return news.reduce((value, edit) => carryOnce(edit, value, mask), answer)
}

function withinLimit(news: readonly News[], scope: string): readonly News[] {
  const own = news.filter((each) => each.scope === scope)
  if (own.length <= MOST_NEWS) return news
  const [first, second] = own as [News, News]
  const both = { ...second, before: first.before, since: Math.max(first.since, second.since) }
  return news.flatMap((each) => (each === first ? [] : each === second ? both : each))
}

function requestsIn({ state }: Reduction): Requests | undefined {
  return (state as RequestsState).requests
}

function requestIdOf({ action }: Reduction): unknown {
  return getIn(action, ['meta', 'requestId'])
}

function startOfRequest(reduction: Reduction): number | undefined {
  return requestsIn(reduction)?.starts.get(requestIdOf(reduction))
}
