// Which files may import which. An import of types counts like any other.
const CORE = '^packages/core/src'

/** From the bottom up. Every other folder of the core is a feature, and stands on all of these. */
const LAYERS = ['changes', 'merge', 'timeline', 'store']

/** These walk nested values, so the files within each may call one another in a circle. */
const RECURSIVE = `(${CORE}/(?:changes|merge)/)`

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to })

function layerRule(layer, index) {
  const allowed = LAYERS.slice(0, index + 1)
  return forbid(
    `${layer}-imports-upwards`,
    `${layer}/ may import only from ${allowed.join('/, ')}/.`,
    { path: `${CORE}/${layer}/` },
    { pathNot: `${CORE}/(${allowed.join('|')})/` },
  )
}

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
    ...LAYERS.map(layerRule),
    forbid(
      'feature-imports-feature',
      'A feature may import only from its own folder and the layers. Move what two share to store/.',
      { path: `${CORE}/([^/]+)/`, pathNot: `${CORE}/(${LAYERS.join('|')})/` },
      { pathNot: `${CORE}/($1|${LAYERS.join('|')})/` },
    ),
  ],
  options: {
    includeOnly: '^(packages|apps)/[^/]+/src/',
    tsPreCompilationDeps: true,
  },
}
