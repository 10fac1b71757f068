import type { Band, PageSetup, Unit } from './pageSetup'
import { isLength, PAPERS, SIDES, type Margins, type Side } from './paper'

/** Every length in printing is in millimetres, unless its name says otherwise. */
export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface PageLayout {
  setup: PageSetup
  paper: Box
  /** The paper less its margins. Header and footer lie inside, so no margin can push them off. */
  frame: Box
  /** The frame less header and footer: the room for the document. */
  body: Box
}

export interface MarginProblem {
  sides: Side[]
  message: string
}

const BAND_HEIGHT = 10
const SMALLEST_BODY = 50
const MM_PER_UNIT = { mm: 1, in: 25.4 }

export function layOutPage(setup: PageSetup): PageLayout {
  const { width, height } = PAPERS[setup.paper]
  const size =
    setup.orientation === 'portrait' ? { width, height } : { width: height, height: width }
  const paper = { x: 0, y: 0, ...size }
  const frame = inset(paper, setup.margins)
  const body = inset(frame, { top: bandHeight(setup.header), bottom: bandHeight(setup.footer) })
  return { setup, paper, frame, body }
}

export function inset(
  box: Box,
  { top = 0, right = 0, bottom = 0, left = 0 }: Partial<Margins>,
): Box {
  return {
    x: box.x + left,
    y: box.y + top,
    width: box.width - left - right,
    height: box.height - top - bottom,
  }
}

function bandHeight(band: Band): number {
  return Object.values(band).includes(true) ? BAND_HEIGHT : 0
}

/** Why nothing could be printed within these margins, if that is so. */
export function findMarginProblem(setup: PageSetup): MarginProblem | null {
  const bad = SIDES.find((side) => !isLength(setup.margins[side]))
  if (bad) return { sides: [bad], message: `The ${bad} margin must be a number, 0 or more.` }
  const { body } = layOutPage(setup)
  return (
    findLackOfRoom(setup, ['left', 'right'], body.width) ??
    findLackOfRoom(setup, ['top', 'bottom'], body.height)
  )
}

function findLackOfRoom(setup: PageSetup, sides: [Side, Side], room: number): MarginProblem | null {
  // The slack absorbs floating-point error, so that the limit that the message names is accepted.
  const spare = room - SMALLEST_BODY + 1e-6
  if (spare >= 0) return null
  const most = setup.margins[sides[0]] + setup.margins[sides[1]] + spare
  const shown = Math.floor((most / MM_PER_UNIT[setup.unit]) * 100) / 100
  const message =
    `The ${sides.join(' and ')} margins leave no room to print. ` +
    `On ${setup.paper} ${setup.orientation} they can add up to ${shown} ${setup.unit} at most.`
  return { sides, message }
}

export function toUnit(mm: number, unit: Unit): number {
  return Number((mm / MM_PER_UNIT[unit]).toFixed(2))
}

export function fromUnit(length: number, unit: Unit): number {
  return Number((length * MM_PER_UNIT[unit]).toFixed(4))
}
