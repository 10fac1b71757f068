import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

const manifestIn = (folder) =>
  JSON.parse(readFileSync(new URL(`../${folder}/package.json`, import.meta.url), 'utf8'))

const PEERS = ['core', 'react'].flatMap((name) =>
  Object.entries(manifestIn(`../../packages/${name}`).peerDependencies)
    .filter(([peer]) => !peer.startsWith('@backstitch/'))
    .map(([peer, range]) => [name, peer, range]),
)

it.each(PEERS)('has the version at which the range of %s for %s starts', (_, peer, range) => {
  expect(manifestIn(`node_modules/${peer}`).version).toBe(range.match(/\d+\.\d+\.\d+/)[0])
})
