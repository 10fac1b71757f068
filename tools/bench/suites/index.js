// A suite lists its `jobs`, and turns their results into `targets` and, if it has any, `tables`.
import * as comparison from './comparison.js'
import * as documents from './documents.js'
import * as entries from './entries.js'
import * as others from './others.js'
import * as state from './state.js'
import * as stored from './stored.js'
import * as twoAuthors from './twoAuthors.js'
import * as unrecorded from './unrecorded.js'

export const suites = [
  comparison,
  entries,
  state,
  twoAuthors,
  unrecorded,
  others,
  documents,
  stored,
]

export const allJobs = suites.flatMap((suite) => suite.jobs)
