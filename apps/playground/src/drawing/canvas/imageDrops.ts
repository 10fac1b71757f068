import type { DOMAttributes, SyntheticEvent } from 'react'

/** Takes images that are dropped or pasted. Other files and text are left to the editor's shell. */
export function imageDrops(add: (files: File[]) => void): DOMAttributes<HTMLElement> {
  function take(event: SyntheticEvent, data: DataTransfer) {
    const files = [...data.files]
    if (files.length === 0 || !files.every((file) => file.type.startsWith('image/'))) return
    event.preventDefault()
    add(files)
  }
  return {
    onDrop: (event) => take(event, event.dataTransfer),
    onPaste: (event) => take(event, event.clipboardData),
  }
}
