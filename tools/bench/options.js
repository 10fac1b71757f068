import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { CONTENDERS } from './report/format.js'
import { allJobs } from './suites/index.js'
import { LIMITS } from './suites/limits.js'

const GROUPS = [...new Set(allJobs.map((job) => job.group))]

export const usage = `Usage: npm run bench -- [options]

  -w, --workloads a,b    ${GROUPS.join(', ')}
  -c, --contenders a,b   ${CONTENDERS.join(', ')}
  -l, --limits a,b       ${Object.keys(LIMITS).join(', ')}
  -r, --rounds n         5 by default
  -m, --minutes n        starts no further round that would end later than this
      --traces folder    where the editing traces are; $BACKSTITCH_TRACES by default
      --profile folder   leaves a .cpuprofile of each job there
      --save file        keeps the run's figures there, as JSON
      --load file        reports the figures that --save kept, and measures nothing
      --dry              prints the results and leaves the docs alone, as any filter does`

function chosen(list, known, kind) {
  const names = list?.split(',') ?? known
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`There is no ${kind} named "${unknown}".`)
  return names
}

/** npm runs scripts in the package's folder; a path on the command line is meant from the user's. */
const fromUser = (path) => path && resolve(process.env.INIT_CWD ?? '.', path)

function tracesFolder(option) {
  const folder = fromUser(option || process.env.BACKSTITCH_TRACES)
  if (!folder || existsSync(folder)) return folder
  throw new Error(`${option ? '--traces' : 'BACKSTITCH_TRACES'} names no folder: ${folder}`)
}

/** Is checked at the start, since the file is written only at the end of a long run. */
function fileToSave(option) {
  const file = fromUser(option)
  if (!file || existsSync(dirname(file))) return file
  throw new Error(`--save names a file in no folder: ${file}`)
}

export function parseOptions(args) {
  const text = { type: 'string' }
  const options = {
    workloads: { ...text, short: 'w' },
    contenders: { ...text, short: 'c' },
    limits: { ...text, short: 'l' },
    rounds: { ...text, short: 'r', default: '5' },
    minutes: { ...text, short: 'm', default: 'Infinity' },
    save: text,
    load: text,
    traces: text,
    profile: text,
    dry: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
  }
  const { values } = parseArgs({ args, options })
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a whole number from 1.')
  if (!(Number(values.minutes) > 0)) throw new Error('--minutes takes a number above 0.')
  return {
    help: values.help,
    workloads: chosen(values.workloads, GROUPS, 'workload'),
    contenders: chosen(values.contenders, CONTENDERS, 'contender'),
    limits: chosen(values.limits, Object.keys(LIMITS), 'limit'),
    rounds: Number(values.rounds),
    minutes: Number(values.minutes),
    save: fileToSave(values.save),
    load: fromUser(values.load),
    traces: tracesFolder(values.traces),
    profile: fromUser(values.profile),
    writesDocs: !['dry', 'workloads', 'contenders', 'limits', 'profile'].some(
      (name) => values[name],
    ),
  }
}
