import { useEffect, useEffectEvent } from 'react'
import { useDocumentDispatch } from '../../documents/useDocument'
import { addImages } from '../editing/addImages'
import type { Box } from '../model/shapes'

/** Takes images that are dropped or pasted anywhere. Other files and text are left to the shell. */
export function useIncomingImages(view: Box): void {
  const dispatch = useDocumentDispatch()

  const take = useEffectEvent((event: DragEvent | ClipboardEvent) => {
    const data = 'dataTransfer' in event ? event.dataTransfer : event.clipboardData
    const files = [...(data?.files ?? [])]
    const areImages = files.length > 0 && files.every(({ type }) => type.startsWith('image/'))
    const isElsewhere = (event.target as Element).closest('textarea, dialog')
    if (!areImages || isElsewhere || event.defaultPrevented) return
    event.preventDefault()
    void dispatch(addImages(files, view))
  })

  // The shell listens on the window, which an event reaches after the body.
  useEffect(() => {
    const listening = new AbortController()
    for (const type of ['drop', 'paste'] as const) {
      document.body.addEventListener(type, (event) => take(event), { signal: listening.signal })
    }
    return () => listening.abort()
  }, [])
}
