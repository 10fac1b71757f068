import { readFileSync } from 'node:fs'
import { availableParallelism, cpus, type } from 'node:os'
import { format } from 'prettier'
import { allJobs, suites } from '../suites/index.js'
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

/** The results as Markdown, aligned so that they also read well in a terminal. */
export function reportOf(results, { conditions, limits }) {
  const targets = suites.flatMap((suite) => suite.targets(results)).filter(isMeasured)
  const unfinished = [...results.keys()].filter((id) => !results.get(id))
  const parts = [
    `${conditions.join('\n')}\n\n`,
    unfinished.length > 0 ? `Did not finish: ${unfinished.join(', ')}.\n\n` : '',
    ...limits.flatMap((name) => suites.map((suite) => suite.tablesAt?.(name, results) ?? '')),
    ...suites.map((suite) => suite.tables?.(results) ?? ''),
    targetsTable(targets),
    `${targets.filter(isMet).length} of ${targets.length} targets met.`,
  ]
  return format(parts.join(''), { parser: 'markdown' })
}
