import { recordMacro } from '@backstitch/core'
import { useState } from 'react'
import { useAppStore } from '../../app/hooks'
import { NameDialog } from '../../ui/NameDialog'
import { notify } from '../../ui/notify'
import { showDialog } from '../../ui/showDialog'
import { scopeOf } from '../documentAddress'
import type { Tab } from '../workspaceSlice'
import { macroAdded, selectMacros } from './macrosSlice'

export interface MacroRecorder {
  /** The title of the document whose edits are being recorded. */
  recording: string | undefined
  start(tab: Tab): void
  /** Asks for the macro's name. If the user cancels, the recording goes on. */
  stop(): Promise<void>
  discard(): void
}

export function useMacroRecorder(): MacroRecorder {
  const store = useAppStore()
  const [current, setCurrent] = useState<{ title: string } & ReturnType<typeof recordMacro>>()

  function keep(name: string) {
    const macro = current?.stop(name)
    setCurrent(undefined)
    if (macro?.actions.length) store.dispatch(macroAdded(macro))
    else notify('No edit was recorded, so there is no macro to keep.')
  }

  return {
    recording: current?.title,
    start: (tab) =>
      setCurrent({ title: tab.title, ...recordMacro(store, { scope: scopeOf(tab) }) }),
    async stop() {
      await showDialog((close) => (
        <NameDialog
          title="Save macro"
          label="Name"
          initialName={`Macro ${selectMacros(store.getState()).length + 1}`}
          onConfirm={keep}
          onClose={close}
        />
      ))
    },
    discard() {
      current?.cancel()
      setCurrent(undefined)
    },
  }
}
