import { command } from '@backstitch/core'
import { createAction, createReducer } from '@reduxjs/toolkit'
import { isLength, PAPERS, SIDES, type Margins, type Paper } from './paper'

export const ORIENTATIONS = ['portrait', 'landscape'] as const
export const UNITS = ['mm', 'in'] as const
export const SCALINGS = ['page', 'margins', 'actual'] as const
export const FIELDS = ['title', 'date', 'pageNumber'] as const

export type Unit = (typeof UNITS)[number]
export type Field = (typeof FIELDS)[number]

/** What a header or a footer shows. */
export type Band = Record<Field, boolean>

export interface PageSetup {
  paper: Paper
  orientation: (typeof ORIENTATIONS)[number]
  /** Always in millimetres; `unit` only says how they are shown. */
  margins: Margins
  unit: Unit
  header: Band
  footer: Band
  /** For pictures: fit to the page, fit to the margins, or actual size over several pages. */
  scaling: (typeof SCALINGS)[number]
}

export const defaultPageSetup: PageSetup = {
  paper: 'A4',
  orientation: 'portrait',
  margins: { top: 20, right: 20, bottom: 20, left: 20 },
  unit: 'mm',
  header: { title: true, date: true, pageNumber: false },
  footer: { title: false, date: false, pageNumber: true },
  scaling: 'margins',
}

export const pageSetupChanged = createAction<PageSetup>('printing/pageSetupChanged')

export const pageSetupReducer = createReducer(defaultPageSetup, (builder) => {
  builder.addCase(pageSetupChanged, (_, action) => action.payload)
})

export const pageSetupCommand = command(pageSetupChanged, { label: 'Change page setup' })

/** Checks the page setup of a file. A file without one gets the default; a bad one throws. */
export function parsePageSetup(value: unknown): PageSetup {
  if (value === undefined) return defaultPageSetup
  const stored = record(value, 'The page setup')
  return {
    paper: oneOf(stored.paper, Object.keys(PAPERS) as Paper[], 'paper'),
    orientation: oneOf(stored.orientation, ORIENTATIONS, 'orientation'),
    margins: parseMargins(stored.margins),
    unit: oneOf(stored.unit, UNITS, 'unit'),
    header: parseBand(stored.header, 'header'),
    footer: parseBand(stored.footer, 'footer'),
    scaling: oneOf(stored.scaling, SCALINGS, 'scaling'),
  }
}

function parseMargins(value: unknown): Margins {
  const stored = record(value, 'The page setup’s "margins"')
  const bad = SIDES.find((side) => !isLength(stored[side]))
  if (bad) throw new Error(`The page setup’s ${bad} margin must be a number, 0 or more.`)
  return Object.fromEntries(SIDES.map((side) => [side, stored[side]])) as Margins
}

function parseBand(value: unknown, name: string): Band {
  const stored = record(value, `The page setup’s "${name}"`)
  const shown = FIELDS.map((key) => [key, oneOf(stored[key], [true, false], `${name}.${key}`)])
  return Object.fromEntries(shown) as Band
}

function record(value: unknown, subject: string): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value }
  throw new Error(`${subject} must be an object.`)
}

function oneOf<T>(value: unknown, choices: readonly T[], name: string): T {
  if (choices.includes(value as T)) return value as T
  throw new Error(`The page setup’s "${name}" must be one of ${choices.join(', ')}.`)
}
