import { readFileSync } from 'node:fs'
import { availableParallelism, cpus, type } from 'node:os'
import { format } from 'prettier'
import * as comparison from '../suites/comparison.js'
import * as drags from '../suites/drags.js'
import { allJobs, suites } from '../suites/index.js'
import { DEFAULT_LIMIT } from '../suites/limits.js'
import * as stored from '../suites/stored.js'
import * as twoAuthors from '../suites/twoAuthors.js'
import { hasTrace } from '../traces.js'
import { isMeasured, isMet, targetsTable } from './targets.js'

const LIBRARIES = ['@reduxjs/toolkit', 'immer', 'redux-undo', 'zundo', 'zustand', 'travels', 'yjs']

function withVersion(name) {
  const manifest = new URL(`../node_modules/${name}/package.json`, import.meta.url)
  return `${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`
}

/** The lines that say how and where a run was made. */
export function conditionsOf({ rounds, traces }) {
  const machine = `${cpus()[0].model}, ${availableParallelism()} cores, ${type()}`
  const absent = new Set(allJobs.map((job) => job.trace).filter((t) => t && !hasTrace(traces, t)))
  return [
    `${rounds} ${rounds === 1 ? 'round' : 'rounds'} on ${machine}, Node ${process.versions.node}.`,
    `Versions: ${LIBRARIES.map(withVersion).join(', ')}.`,
    absent.size > 0 &&
      `Traces not found: ${[...absent].join(', ')}. Seeded typing stands in for one author's.`,
  ].filter(Boolean)
}

function preambleOf(results, conditions) {
  const unfinished = [...results.keys()].filter((id) => !results.get(id))
  const note = unfinished.length > 0 ? `Did not finish: ${unfinished.join(', ')}.\n\n` : ''
  return `${conditions.join('\n')}\n\n${note}`
}

/** All results as Markdown, aligned so that they also read well in a terminal. */
export function reportOf(results, { conditions, limits }) {
  const targets = suites.flatMap((suite) => suite.targets(results)).filter(isMeasured)
  const parts = [
    preambleOf(results, conditions),
    ...limits.flatMap((name) => suites.map((suite) => suite.tablesAt?.(name, results) ?? '')),
    ...suites.map((suite) => suite.tables?.(results) ?? ''),
    targetsTable(targets),
    `${targets.filter(isMet).length} of ${targets.length} targets met.`,
  ]
  return format(parts.join(''), { parser: 'markdown' })
}

/** The results that users choose by. The drags are too short for a limit to matter. */
export function publishedResultsOf(results, conditions) {
  return [
    preambleOf(results, conditions),
    comparison.tablesAt(DEFAULT_LIMIT, results),
    drags.tablesAt(DEFAULT_LIMIT, results),
    comparison.tablesAt('none', results),
    twoAuthors.tables(results),
    stored.tables(results),
  ].join('')
}
