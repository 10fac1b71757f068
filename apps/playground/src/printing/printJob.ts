import { useMemo } from 'react'
import { findMarginProblem, layOutPage, type PageLayout } from './pageLayout'
import { SIDES, type Margins } from './paper'
import { defaultPageSetup, type PageSetup } from './pageSetup'
import type { Printout, PrintSource } from './printout'

/** The edge of the paper that most printers cannot reach. */
const UNPRINTABLE_EDGE = 5

/** Everything that is needed to draw any page of a document. */
export interface PrintJob {
  title: string
  date: string
  layout: PageLayout
  printout: Printout
  /** Says so when the pages cannot follow the setup. */
  warning: string | null
}

export function createPrintJob({ title, content, setup, printable }: PrintSource): PrintJob {
  const fillsPage = printable.scalable && setup.scaling === 'page'
  const wanted = fillsPage ? withoutMargins(setup) : setup
  // Reverting one entry, or a colleague's edit, can pair wide margins with a small paper.
  const problem = findMarginProblem(wanted)
  const layout = layOutPage(problem ? { ...wanted, margins: defaultPageSetup.margins } : wanted)
  const warning = problem && `${problem.message} The default margins are used instead.`
  const date = new Date().toLocaleDateString(undefined, { dateStyle: 'medium' })
  return { title, date, layout, warning, printout: printable.paginate(content, layout) }
}

export function usePrintJob({ title, content, setup, printable }: PrintSource): PrintJob {
  return useMemo(
    () => createPrintJob({ title, content, setup, printable }),
    [title, content, setup, printable],
  )
}

function withoutMargins(setup: PageSetup): PageSetup {
  const margins = SIDES.map((side) => [side, Math.min(setup.margins[side], UNPRINTABLE_EDGE)])
  return { ...setup, margins: Object.fromEntries(margins) as Margins }
}
