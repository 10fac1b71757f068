/** A point as fractions of its shape's box, so that moving or resizing never rewrites the points. */
export type Vertex = [x: number, y: number, pressure?: number]

export const packPoints = (points: readonly Vertex[]): string => points.join(' ')

export function unpackPoints(points: string): Vertex[] {
  return points.split(' ').map((point) => point.split(',').map(Number) as Vertex)
}
