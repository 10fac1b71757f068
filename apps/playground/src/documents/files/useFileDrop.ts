import { useEffect, useState } from 'react'
import { useAppDispatch } from '../../app/hooks'
import { importFiles } from './importExport'

/** Imports the files that are dropped on the window. Says whether some hover over it. */
export function useFileDrop(): boolean {
  const dispatch = useAppDispatch()
  const [hovering, setHovering] = useState(false)

  useEffect(() => {
    const listening = new AbortController()
    const on = (type: 'dragover' | 'dragleave' | 'drop', listener: (event: DragEvent) => void) =>
      window.addEventListener(
        type,
        (event) => event.dataTransfer?.types.includes('Files') && listener(event),
        { signal: listening.signal },
      )
    on('dragover', (event) => {
      event.preventDefault()
      setHovering(true)
    })
    on('dragleave', (event) => setHovering(event.relatedTarget !== null))
    on('drop', (event) => {
      setHovering(false)
      if (event.defaultPrevented) return
      event.preventDefault()
      void dispatch(importFiles([...(event.dataTransfer?.files ?? [])]))
    })
    return () => listening.abort()
  }, [dispatch])

  return hovering
}
