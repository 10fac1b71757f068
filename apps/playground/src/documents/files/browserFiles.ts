import { notifyFailure } from '../../ui/notify'

const REVOKE_AFTER_MS = 60_000

export const MEGABYTE = 1_000_000
/** About the longest text that a browser can hold. */
const LARGEST_FILE = 500 * MEGABYTE

export const inMegabytes = (bytes: number): string =>
  `${Math.ceil(bytes / (MEGABYTE / 10)) / 10} MB`

/** Files that go out and files that come in have one limit, so that no export is refused later. */
export function checkSize({ size }: Blob): void {
  if (size <= LARGEST_FILE) return
  throw new Error(`It is ${inMegabytes(size)}, and the limit is ${inMegabytes(LARGEST_FILE)}.`)
}

/** Shows the browser's file chooser. Cancelling it gives no files. */
export function chooseFiles(extensions: string[]): Promise<File[]> {
  const input = document.createElement('input')
  Object.assign(input, { type: 'file', multiple: true, hidden: true, accept: extensions.join() })
  // Safari drops the events of an input that is not in the page.
  document.body.append(input)
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      resolve([...(input.files ?? [])])
      input.remove()
    }
    input.click()
  })
}

/** Hands the user the file that `write` makes, or says why there is none. */
export async function download(name: string, write: () => Blob | Promise<Blob>): Promise<void> {
  try {
    const blob = await write()
    checkSize(blob)
    const href = URL.createObjectURL(blob)
    Object.assign(document.createElement('a'), { href, download: name }).click()
    setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS)
  } catch (error) {
    notifyFailure(`Could not export “${name}”`, error)
  }
}

export const jsonBlob = (data: unknown): Blob =>
  new Blob([JSON.stringify(data)], { type: 'application/json' })

export const downloadJson = (name: string, data: unknown): void =>
  void download(name, () => jsonBlob(data))
