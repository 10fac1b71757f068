import { useLayoutEffect, useRef, type ReactNode } from 'react'

/** Small text, scrolled to its first `<mark>`. An empty mark shows where something is missing. */
export function TextThumbnail({ children }: { children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const box = ref.current!
    box.scrollTop = (box.querySelector('mark')?.offsetTop ?? 0) - box.clientHeight / 3
  })
  return (
    <div ref={ref} className="thumbnail lines">
      {children}
    </div>
  )
}
