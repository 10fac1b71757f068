import type { CSSProperties } from 'react'
import './presence.css'

/** Frames its positioned parent for a while. The inspector says the same to a screen reader. */
export function ColleagueMark({ time, style }: { time: number; style?: CSSProperties }) {
  return <span key={time} className="colleague-mark" style={style} aria-hidden />
}
