import type { ReactNode } from 'react'
import type { PageLayout } from './pageLayout'
import type { PageSetup } from './pageSetup'

/** A document laid out on one paper. The preview and the printer both draw from it. */
export interface Printout {
  /** At least 1: an empty document prints an empty page. */
  pageCount: number
  /** SVG children for a page, counted from 0. One unit is 1 mm; the origin is the paper's corner. */
  drawPage(index: number): ReactNode
}

/** All that a document kind gives in order to be printed. */
export interface Printable<Content> {
  /** Whether Page setup offers to fit or tile the content, as suits a picture. */
  scalable: boolean
  paginate(content: Content, layout: PageLayout): Printout
}

/** An open document, as printing sees it. */
export interface PrintSource<Content = unknown> {
  title: string
  content: Content
  setup: PageSetup
  printable: Printable<Content>
}
