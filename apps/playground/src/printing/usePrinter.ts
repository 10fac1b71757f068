import { useEffect, useEffectEvent, useState } from 'react'
import { flushSync } from 'react-dom'
import { MOST_PAGES } from './pageRange'
import { createPrintJob, type PrintJob } from './printJob'
import type { PrintSource } from './printout'
import type { SheetsProps } from './Sheets'

interface Printer {
  /** What to mount as `<Sheets>`: nothing, except while the browser prints. */
  sheets: SheetsProps | null
  print(job: PrintJob, pages: number[]): Promise<void>
}

/** Hands pages to the browser: the chosen ones, or all of `source` when its own menu asks. */
export function usePrinter(source: PrintSource | null): Printer {
  const [sheets, setSheets] = useState<SheetsProps | null>(null)

  const onBeforePrint = useEffectEvent(() => {
    if (sheets || !source) return
    const job = createPrintJob(source)
    const length = Math.min(job.printout.pageCount, MOST_PAGES)
    // The browser takes its picture of the page as soon as this event returns.
    flushSync(() => setSheets({ job, pages: Array.from({ length }, (_, index) => index) }))
  })

  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    window.addEventListener('beforeprint', () => onBeforePrint(), { signal })
    window.addEventListener('afterprint', () => flushSync(() => setSheets(null)), { signal })
    return () => listening.abort()
  }, [])

  async function print(job: PrintJob, pages: number[]): Promise<void> {
    flushSync(() => setSheets({ job, pages }))
    await imagesLoaded()
    const tabTitle = document.title
    // The browser names the print job, and a PDF file, after the page's title.
    document.title = job.title
    window.print()
    document.title = tabTitle
  }

  return { sheets, print }
}

function imagesLoaded(): Promise<unknown> {
  const images = document.querySelectorAll<SVGImageElement>('.print-sheets image')
  const sources = new Set(Array.from(images, (image) => image.href.baseVal))
  return Promise.allSettled([...sources].map((src) => Object.assign(new Image(), { src }).decode()))
}
