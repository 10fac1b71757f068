// Which files may import which. An import of types counts like any other, unless a table says so.
const CORE = '^packages/core/src'

/** The folders beneath the plugins, each with the others that it may import. */
const LAYERS = {
  support: [],
  changes: ['support'],
  rebase: ['support', 'changes'],
  history: ['support'],
  options: ['support', 'changes', 'rebase', 'types.ts'],
  redux: ['support', 'history', 'options', 'types.ts'],
  zustand: ['support'],
}

/** The plugins that a plugin or an extra may import, besides the base and the libraries. */
const NEEDS = {
  collaboration: ['diffs'],
  restorePaths: ['collaboration'],
  reverts: ['collaboration'],
  lateWork: ['collaboration'],
  effects: ['diffs', 'collaboration', 'lateWork', 'transactions'],
  integrations: ['diffs'],
  persistence: ['diffs', 'collaboration', 'scopes'],
  byteLimit: ['diffs'],
  checkpoints: ['tree'],
  branches: ['tree'],
  linkedScopes: ['collaboration', 'reverts', 'scopes', 'transactions'],
  macros: ['transactions'],
}

/** These read the data of plugins that may be missing, and so may import their types. */
const READS = {
  persistence: ['restorePaths', 'reverts', 'effects', 'checkpoints', 'tree', 'linkedScopes'],
  byteLimit: ['collaboration', 'restorePaths'],
  macros: ['reverts'],
  patches: ['diffs', 'collaboration'],
}

/** These walk nested values, so the files within each may call one another in a circle. */
const RECURSIVE = `(${CORE}/(?:changes|rebase)/)`
const FEATURE = `${CORE}/(?:plugins|extras)`

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to })

const layerRule = ([layer, others]) =>
  forbid(
    `${layer}-imports-upwards`,
    `${layer}/ may import only from ${[layer, ...others].join(', ')}.`,
    { path: `${CORE}/${layer}/` },
    { pathNot: `${CORE}/(${[layer, ...others].join('|')})(/|$)` },
  )

function needRules(name) {
  const [needs = [], reads = []] = [NEEDS[name], READS[name]]
  const from = { path: `${FEATURE}/${name}/` }
  const outside = (names) => ({
    path: `${FEATURE}/[^/]+/`,
    pathNot: `${FEATURE}/(${[name, ...names].join('|')})/`,
  })
  return [
    forbid(
      'imports-no-need',
      `${name} may import only the plugins in NEEDS and READS.`,
      from,
      outside([...needs, ...reads]),
    ),
    forbid('runs-no-need', `${name} may import only types from those in READS.`, from, {
      ...outside(needs),
      dependencyTypesNot: ['type-only'],
    }),
  ]
}

const WITH_NEEDS = Object.keys({ ...NEEDS, ...READS })

export default {
  forbidden: [
    forbid(
      'circle',
      'Move what these files share into a file that imports none of them.',
      { pathNot: RECURSIVE },
      { circular: true },
    ),
    forbid(
      'circle-leaves-folder',
      'A recursion must stay within its folder.',
      { path: RECURSIVE },
      { circular: true, pathNot: '^$1' },
    ),
    ...Object.entries(LAYERS).map(layerRule),
    forbid(
      'base-imports-plugin',
      'Only index.ts and preset.ts may import a plugin or an extra.',
      { path: CORE, pathNot: `${CORE}/(index.ts|preset.ts|(plugins|extras)/[^/]+/)` },
      { path: `${FEATURE}/|${CORE}/preset` },
    ),
    forbid(
      'plugin-goes-round-base',
      'A plugin takes the base from plugins/base.ts.',
      { path: `${FEATURE}/[^/]+/` },
      { pathNot: `${CORE}/(plugins|extras|changes|rebase|support)/` },
    ),
    forbid(
      'imports-no-need',
      'A plugin that imports another must be listed in NEEDS.',
      { path: `${FEATURE}/([^/]+)/`, pathNot: `${FEATURE}/(${WITH_NEEDS.join('|')})/` },
      { path: `${FEATURE}/[^/]+/`, pathNot: `${FEATURE}/$1/` },
    ),
    ...WITH_NEEDS.flatMap(needRules),
  ],
  options: {
    includeOnly: '^(packages|apps)/[^/]+/src/',
    tsPreCompilationDeps: true,
  },
}
