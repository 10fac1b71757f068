/** Finds how much of a CPU profile of the built playground was spent in Backstitch. */
import { SourceMap } from 'node:module'
import type { Page } from '@playwright/test'

interface Frame {
  url: string
  functionName: string
  lineNumber: number
  columnNumber: number
}

interface Profile {
  nodes: { id: number; callFrame: Frame; hitCount?: number; children?: number[] }[]
}

const BACKSTITCH = /packages\/(core|react)\//
/** Any other library works for whoever called it, as a built-in function does. */
const APP = /(\.\.|playground)\/src\/|node_modules\/(react|react-dom|react-redux)\//

async function fetchSourceMaps(page: Page, { nodes }: Profile) {
  const urls = new Set(nodes.map(({ callFrame }) => callFrame.url))
  const maps = new Map<string, SourceMap>()
  for (const url of [...urls].filter((each) => each.endsWith('.js'))) {
    const response = await page.request.get(`${url}.map`)
    if (response.ok()) maps.set(url, new SourceMap(await response.json()))
  }
  return maps
}

/** The part of the main thread's busy samples that Backstitch's code took, from 0 to 1. */
export async function historyShare(page: Page, profile: Profile): Promise<number> {
  const maps = await fetchSourceMaps(page, profile)
  const nodes = new Map(profile.nodes.map((node) => [node.id, node]))
  const samples = { ours: 0, busy: 0 }

  function sourceOf({ url, lineNumber, columnNumber }: Frame) {
    const entry = maps.get(url)?.findEntry(lineNumber, columnNumber)
    return entry && 'originalSource' in entry ? entry.originalSource : undefined
  }

  function count(node: Profile['nodes'][number], callerIsOurs: boolean) {
    const { callFrame, hitCount = 0, children = [] } = node
    const source = sourceOf(callFrame) ?? ''
    const isOurs = BACKSTITCH.test(source) || (callerIsOurs && !APP.test(source))
    if (callFrame.functionName !== '(idle)') samples.busy += hitCount
    if (isOurs) samples.ours += hitCount
    for (const id of children) count(nodes.get(id), isOurs)
  }

  count(profile.nodes[0], false)
  if (samples.ours > 0) return samples.ours / samples.busy
  throw new Error('No sample fell in Backstitch. Build the playground with --sourcemap.')
}
