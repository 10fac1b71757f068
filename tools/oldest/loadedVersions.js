import { readFileSync } from 'node:fs'

const PACKAGE_IN_STACK = /(?:\b[A-Z]:)?\/[^\s(:]*\/node_modules\/((?:@[\w-]+\/)?[\w-]+)(?=\/)/g

/** The version of each package whose code was running when `act` threw, by its name. */
export function versionsRunning(act) {
  try {
    act()
  } catch ({ stack }) {
    const versionIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`)).version
    const found = [...stack.matchAll(PACKAGE_IN_STACK)]
    return Object.fromEntries(found.map(([folder, name]) => [name, versionIn(folder)]))
  }
}
