import type { Engine } from '../history'
import type { HistoryPlugin, ScopeOptions } from '../options/options'
import { fail } from '../support/fail'
import type { Runtime } from './runtime'

/**
 * The one way in which a feature attaches. Each of its two functions is given the engine or the
 * runtime as the plugins before it have left that, and returns the members to add or replace.
 */
export interface Plugin extends HistoryPlugin {
  /** They are set up before it, whether or not the app lists them. */
  readonly needs?: readonly (() => HistoryPlugin)[]
  /** Is called for each scope in the options. */
  engine?(inner: Engine, options: ScopeOptions): Partial<Engine>
  /** Is called for each store. */
  runtime?(inner: Runtime): Partial<Runtime>
}

/** Apps see nothing of a plugin but its name. */
export function definePlugin(plugin: Plugin): HistoryPlugin {
  return plugin
}

/** Each plugin once, after those that it needs. */
export function withNeeds(plugins: readonly Plugin[]): Plugin[] {
  const needsOf = ({ needs = [] }: Plugin) => withNeeds(needs.map((create) => create()))
  const all = plugins.flatMap((plugin) => [...needsOf(plugin), plugin])
  return [...new Map(all.map((plugin) => [plugin.name, plugin])).values()]
}

/** `what` is the option, rule, action or function that cannot work without the plugin. */
export function requirePlugin(store: Pick<Runtime, 'plugins'>, name: string, what: string): void {
  if (!store.plugins.includes(name)) fail(lacksPlugin(name, what))
}

export function lacksPlugin(name: string, what: string): string {
  const line = `import { ${name} } from '@backstitch/core'`
  return `${what} needs a plugin. Pass plugins: [${name}()] to the enhancer, with ${line}.`
}
