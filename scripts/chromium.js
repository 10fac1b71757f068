import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

function findChromium() {
  const chosen = process.env.CHROMIUM_PATH
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names no file: ${chosen}`)
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  const found = chosen || [...onPath, chromium.executablePath()].find((path) => existsSync(path))
  if (found) return found
  throw new Error(
    'The browser tests need Chromium. Run "npm run pnpm -- exec playwright install chromium", ' +
      'or "sudo apt-get install chromium", or set CHROMIUM_PATH to a Chrome or Chromium binary.',
  )
}

/** Playwright launch options for the Chromium that this machine has. */
export function launchOptions() {
  return {
    executablePath: findChromium(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  }
}
