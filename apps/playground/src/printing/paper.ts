/** In millimetres, upright. */
export const PAPERS = {
  A4: { width: 210, height: 297 },
  Letter: { width: 215.9, height: 279.4 },
  Legal: { width: 215.9, height: 355.6 },
  A3: { width: 297, height: 420 },
  A5: { width: 148, height: 210 },
}
export const SIDES = ['top', 'right', 'bottom', 'left'] as const

export type Paper = keyof typeof PAPERS
export type Side = (typeof SIDES)[number]
export type Margins = Record<Side, number>

export function isLength(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value < Infinity
}
