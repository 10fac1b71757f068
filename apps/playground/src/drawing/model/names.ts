import type { Shape } from './shapes'

export const TYPE_NAMES: Record<Shape['type'], string> = {
  pen: 'Pen stroke',
  line: 'Line',
  polyline: 'Polyline',
  polygon: 'Polygon',
  curve: 'Curve',
  rectangle: 'Rectangle',
  ellipse: 'Ellipse',
  arc: 'Arc',
  pie: 'Pie',
  text: 'Text',
  image: 'Image',
}

export const countOf = ({ length }: readonly unknown[]): string =>
  length === 1 ? 'shape' : `${length} shapes`

/** What the shape list calls a shape. */
export function nameOf(shape: Shape): string {
  if (shape.type === 'text') return shape.text.trim() || TYPE_NAMES.text
  if (shape.type === 'image') return shape.name || TYPE_NAMES.image
  return TYPE_NAMES[shape.type]
}
