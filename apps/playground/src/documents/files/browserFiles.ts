const REVOKE_AFTER_MS = 60_000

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

export function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS)
}

export function downloadJson(name: string, data: unknown): void {
  download(name, new Blob([JSON.stringify(data)], { type: 'application/json' }))
}
