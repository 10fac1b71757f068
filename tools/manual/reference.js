// Makes docs/api.md from the TSDoc of the public names. Run it as `npm run docs`.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { Application } from 'typedoc'

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url))

export const referenceFile = fromHere('../../docs/api.md')

const PAGES = {
  '@backstitch/core': 'core/src.md',
  '@backstitch/react': 'react/src.md',
  '@backstitch/react/inspector': 'react/src/inspector.md',
}

async function runTypedoc(out) {
  const app = await Application.bootstrapWithPlugins({ options: fromHere('typedoc.json'), out })
  const project = await app.convert()
  if (project) app.validate(project)
  if (!project || app.logger.hasWarnings()) throw new Error('TypeDoc reported the problems above.')
  await app.generateOutputs(project)
}

/** Keeps signature, text, example and properties. The other sections repeat the signature. */
function condense(page) {
  const repeats = /^#{4,} (Type Parameters|Parameters|Returns|Extends|Constructors?|Overrides)\n/
  return page
    .split(/^(?=#{2,} |\*\*\*$)/m)
    .filter((section) => !repeats.test(section))
    .join('')
    .replace(
      /^(\*\*\*|## .*|#{4,} (Example|Properties|Methods|Call Signature|Type Declaration))$/gm,
      '',
    )
    .replace(/<a id="[^"]*"><\/a> ?/g, '')
    .replace(/\[(`\w+`)\]\([^)]*\)/g, '$1')
    .replace(/\\?_\\?_namedParameters/g, 'options')
}

export async function makeReference() {
  const out = mkdtempSync(join(tmpdir(), 'backstitch-api-'))
  try {
    await runTypedoc(out)
    const sections = Object.entries(PAGES).map(
      ([name, file]) => `## \`${name}\`\n\n${condense(readFileSync(join(out, file), 'utf8'))}`,
    )
    const intro =
      '# API reference\n\nGenerated from the TSDoc by `npm run docs`. Start with the [guide](guide.md).'
    const style = { ...(await resolveConfig(referenceFile)), filepath: referenceFile }
    return await format([intro, ...sections].join('\n\n'), style)
  } finally {
    rmSync(out, { recursive: true })
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(referenceFile, await makeReference())
}
