import { parseMacro, playMacro, transaction, type Macro } from '@backstitch/core'
import type { Action } from '@reduxjs/toolkit'
import type { AppThunk } from '../../app/store'
import { pageSetupChanged } from '../../printing/pageSetup'
import { notify, notifyFailure, offerUndo } from '../../ui/notify'
import { selectDocument, type DocumentAddress } from '../documentAddress'
import { onActiveDocument } from '../editing'
import { downloadJson } from '../files/browserFiles'
import { bodyOf, readBody, type DocumentBody } from '../files/documentFile'
import { readText } from '../files/readFile'
import { isSameJson } from '../isSameJson'
import { kinds } from '../kinds'
import type { Tab } from '../workspaceSlice'
import { macroAdded, macroDeleted, selectMacros } from './macrosSlice'

const UNDO_DELETE_MS = 12_000

const editsKind = (kind: string) => (action: Action) =>
  action.type.startsWith(`${kind}/`) || pageSetupChanged.type === action.type

export const fitsKind = (macro: Macro, { kind }: Pick<DocumentAddress, 'kind'>): boolean =>
  macro.actions.every(editsKind(kind))

const isUnchanged = (before: DocumentBody, after: DocumentBody | undefined) =>
  isSameJson(bodyOf(before), after && bodyOf(after))

export const playOnSelection = (macro: Macro, tab: Tab) =>
  onActiveDocument((dispatch, kind, document) => {
    try {
      const edits = macro.actions.filter((action) => !pageSetupChanged.match(action))
      const retarget = kind.retarget(document, edits)
      const actions = macro.actions.flatMap((action) =>
        pageSetupChanged.match(action) ? action : retarget(action),
      )
      dispatch(
        transaction(macro.name, (inner, getState) => {
          inner(playMacro({ ...macro, actions }, { allow: editsKind(kind.id) }))
          // A macro from a file can hold any payload. If this throws, all of it is rolled back.
          readBody(kind, selectDocument(getState(), tab))
        }),
      )
      if (dispatch((_, getState) => isUnchanged(document, selectDocument(getState(), tab)))) {
        const hint = kind.edit.hasSelection(document) ? '' : ' Select something first.'
        notify(`“${macro.name}” changed nothing.${hint}`)
      }
    } catch (error) {
      notifyFailure(`Could not play “${macro.name}”`, error)
    }
  })

export const deleteMacro =
  (macro: Macro): AppThunk =>
  (dispatch, getState) => {
    const at = selectMacros(getState()).indexOf(macro)
    dispatch(macroDeleted(macro.name))
    const undo = () => dispatch(macroAdded({ ...macro, at }))
    offerUndo(`Deleted the macro “${macro.name}”`, UNDO_DELETE_MS, undo)
  }

export const exportMacro = (macro: Macro): void => downloadJson(`${macro.name}.macro.json`, macro)

export const importMacros =
  (files: File[]): AppThunk<Promise<void>> =>
  async (dispatch) => {
    for (const file of files) {
      try {
        const macro = parseMacro((await readText(file)).text)
        if (!kinds.some(({ id }) => fitsKind(macro, { kind: id }))) {
          throw new Error('Its actions are not edits to one kind of document.')
        }
        dispatch(macroAdded(macro))
        notify(`Imported the macro “${macro.name}”.`)
      } catch (error) {
        notifyFailure(`Could not import “${file.name}”`, error)
      }
    }
  }
