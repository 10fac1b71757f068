// Installs the last commit, not the working tree. It builds both packages afresh.
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe } from 'vitest'
import { createApp, itUndoesAnEdit, root, run } from './support/app.js'

const app = createApp()

beforeAll(async () => {
  const commit = (await run(root, 'git', 'rev-parse', 'HEAD')).trim()
  const urlOf = (name) => `git+${pathToFileURL(resolve(root))}#${commit}&path:packages/${name}`
  const names = ['core', 'react']
  const allowed = names.map((name) => `  - '@backstitch/${name}@${urlOf(name)}'\n`)
  writeFileSync(join(app, 'pnpm-workspace.yaml'), `onlyBuiltDependencies:\n${allowed.join('')}`)
  await run(app, 'pnpm', 'add', ...names.map(urlOf))
})

describe('an app that installs from a git URL with pnpm', () => itUndoesAnEdit(app))
