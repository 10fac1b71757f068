import { selectEntries, selectStatus } from '@backstitch/core'
import { useEffect, useEffectEvent } from 'react'
import { shallowEqual, useSelector } from 'react-redux'
import { isShortcut } from '../ui/keys'
import { historyPrintable, type History } from './historyPrintout'
import type { PageSetup } from './pageSetup'
import { PageSetupDialog } from './PageSetupDialog'
import { PreviewDialog } from './PreviewDialog'
import { PrintDialog } from './PrintDialog'
import type { PrintSource } from './printout'
import { Sheets } from './Sheets'
import { usePrinter } from './usePrinter'
import './printing.css'

/** `history` previews the document's history, and `printHistory` prints it. */
export type PrintingDialog = 'setup' | 'preview' | 'print' | 'history' | 'printHistory'

interface PrintingProps {
  /** The document in front, and the scope of its history. */
  source: PrintSource | null
  scope: string | undefined
  dialog: PrintingDialog | null
  onDialogChange(dialog: PrintingDialog | null): void
  onSetupChange(setup: PageSetup): void
}

/** All of printing. It stays mounted, to answer Ctrl+P and the browser's own Print command. */
export function Printing({ source, scope, dialog, onDialogChange, onSetupChange }: PrintingProps) {
  const wantsHistory = dialog === 'history' || dialog === 'printHistory'
  const history = useSelector(
    (state: object) => (wantsHistory ? selectHistory(state, scope) : null),
    shallowEqual,
  )
  const subject = source && history ? historyOf(source, history) : source
  const { sheets, print } = usePrinter(subject)
  const close = () => onDialogChange(null)
  const askWhichPages = () => onDialogChange(wantsHistory ? 'printHistory' : 'print')

  usePrintShortcut(() => {
    // Leaving Page setup would throw away what was entered there.
    if (source && dialog !== 'setup') askWhichPages()
  })

  // A dialog whose document has gone must not come back with the next document.
  useEffect(() => {
    if (dialog && !source) onDialogChange(null)
  }, [dialog, source, onDialogChange])

  return (
    <>
      {subject && dialog === 'setup' && (
        <PageSetupDialog
          source={subject}
          onClose={close}
          onApply={(setup) => {
            onSetupChange(setup)
            close()
          }}
        />
      )}
      {subject && (dialog === 'preview' || dialog === 'history') && (
        <PreviewDialog source={subject} onClose={close} onPrint={askWhichPages} />
      )}
      {subject && (dialog === 'print' || dialog === 'printHistory') && (
        <PrintDialog
          source={subject}
          onClose={close}
          onPrint={(job, pages) => {
            close()
            void print(job, pages)
          }}
        />
      )}
      {sheets && <Sheets {...sheets} />}
    </>
  )
}

function selectHistory(state: object, scope: string | undefined): History {
  const { position, savedPosition } = selectStatus(state, scope)
  return { entries: selectEntries(state, scope), position, savedPosition }
}

function historyOf({ title, setup }: PrintSource, history: History): PrintSource<History> {
  return { title: `History of ${title}`, content: history, setup, printable: historyPrintable }
}

function usePrintShortcut(onPress: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!isShortcut(event, 'P')) return
    event.preventDefault()
    onPress()
  })

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event)
    // Dialogs keep their keys to themselves, so this listens on the way down.
    window.addEventListener('keydown', listener, true)
    return () => window.removeEventListener('keydown', listener, true)
  }, [])
}
