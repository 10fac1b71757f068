import { useMemo } from 'react'
import { addressedTo, scopeOf, selectDocument } from '../documents/documentAddress'
import { kindOf } from '../documents/kinds'
import { selectActiveTab } from '../documents/workspaceSlice'
import { pageSetupChanged } from '../printing/pageSetup'
import { Printing, type PrintingDialog } from '../printing/Printing'
import { useAppDispatch, useAppSelector } from './hooks'

interface Props {
  dialog: PrintingDialog | null
  onDialogChange(dialog: PrintingDialog | null): void
}

/** Connects printing to the document in front. */
export function ActivePrinting(props: Props) {
  const dispatch = useAppDispatch()
  const tab = useAppSelector(selectActiveTab)
  const content = useAppSelector((state) => tab && selectDocument(state, tab)?.content)
  const setup = useAppSelector((state) => tab && selectDocument(state, tab)?.pageSetup)
  const source = useMemo(
    () =>
      tab && setup ? { title: tab.title, content, setup, printable: kindOf(tab).printable } : null,
    [tab, content, setup],
  )

  return (
    <Printing
      {...props}
      source={source}
      scope={tab && scopeOf(tab)}
      onSetupChange={(next) => tab && dispatch(addressedTo(tab, pageSetupChanged(next)))}
    />
  )
}
