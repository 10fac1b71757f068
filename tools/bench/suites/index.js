// A suite lists its `jobs`, and turns their results into `targets` and, if it has any, `tables`.
// One that runs at each limit has `tablesAt` instead.
import * as branches from './branches.js'
import * as bytes from './bytes.js'
import * as comparison from './comparison.js'
import * as documents from './documents.js'
import * as drags from './drags.js'
import * as entries from './entries.js'
import * as growth from './growth.js'
import * as others from './others.js'
import * as pending from './pending.js'
import * as size from './size.js'
import * as stored from './stored.js'
import * as twoAuthors from './twoAuthors.js'
import * as unrecorded from './unrecorded.js'

export const suites = [
  comparison,
  drags,
  entries,
  twoAuthors,
  unrecorded,
  others,
  documents,
  branches,
  bytes,
  stored,
  pending,
  growth,
  size,
]

export const allJobs = suites.flatMap((suite) => suite.jobs)
