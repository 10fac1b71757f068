import {
  Activity,
  ChartPie,
  Circle,
  Hand,
  LoaderCircle,
  MousePointer2,
  Pencil,
  Pentagon,
  Slash,
  Spline,
  Square,
  Squircle,
  Type,
  type LucideIcon,
} from 'lucide-react'
import type { Look } from './model/look'
import type { Shape } from './model/shapes'

export interface Tool {
  name: string
  icon: LucideIcon
  /** The letter that picks it. */
  key: string
  /** What it draws, if anything. */
  type?: Exclude<Shape['type'], 'image'>
  /** Settings that belong to the tool, whatever else is chosen. */
  look?: Partial<Look>
}

/** The shapes that are drawn click by click. */
export type ClickedType = 'polyline' | 'polygon' | 'curve'

export const isClicked = (type: Tool['type']): type is ClickedType =>
  type === 'polyline' || type === 'polygon' || type === 'curve'

export const SELECT: Tool = { name: 'Select', icon: MousePointer2, key: 'v' }
export const PAN: Tool = { name: 'Pan', icon: Hand, key: 'h' }

export const TOOLS: Tool[] = [
  SELECT,
  PAN,
  { name: 'Pen', icon: Pencil, key: 'p', type: 'pen' },
  { name: 'Line', icon: Slash, key: 'l', type: 'line' },
  { name: 'Polyline', icon: Activity, key: 'y', type: 'polyline' },
  { name: 'Polygon', icon: Pentagon, key: 'g', type: 'polygon' },
  { name: 'Curve', icon: Spline, key: 'c', type: 'curve' },
  { name: 'Rectangle', icon: Square, key: 'r', type: 'rectangle', look: { radius: 0 } },
  { name: 'Rounded rectangle', icon: Squircle, key: 'u', type: 'rectangle', look: { radius: 16 } },
  { name: 'Ellipse', icon: Circle, key: 'e', type: 'ellipse' },
  { name: 'Arc', icon: LoaderCircle, key: 'a', type: 'arc' },
  { name: 'Pie', icon: ChartPie, key: 'i', type: 'pie' },
  { name: 'Text', icon: Type, key: 't', type: 'text' },
]
