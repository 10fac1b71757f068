import { exportHistory, importHistory } from '@backstitch/core'
import { nanoid } from '@reduxjs/toolkit'
import type { AppThunk } from '../../app/store'
import { makeRoomForHistory } from '../../app/undoLimit'
import { notify, notifyFailure } from '../../ui/notify'
import { scopeOf } from '../documentAddress'
import type { Exporter } from '../documentKind'
import { kindOf } from '../kinds'
import { addDocument } from '../opening'
import { selectTitledDocument } from '../selectors'
import type { Tab } from '../workspaceSlice'
import { download, jsonBlob } from './browserFiles'
import { readBody, writeDocumentFile } from './documentFile'
import { readFile } from './readFile'

/** Each file becomes a new document, so a bad one cannot harm those that are open. */
export const importFiles =
  (files: File[]): AppThunk<Promise<void>> =>
  async (dispatch) => {
    for (const file of files) {
      await dispatch(importFile(file)).catch((error) =>
        notifyFailure(`Could not import “${file.name}”`, error),
      )
    }
  }

const importFile =
  (file: File): AppThunk<Promise<void>> =>
  async (dispatch) => {
    const imported = await readFile(file)
    if (!imported) return
    const { history, guessedEncoding, ...document } = imported
    const id = nanoid()
    // Making the action checks the history, before anything is opened.
    const loadHistory =
      history &&
      importHistory(history, {
        scope: scopeOf({ kind: document.kind, id }),
        keepState: true,
        validate: (state) => void readBody(kindOf(document), state),
      })
    if (loadHistory && !(await dispatch(makeRoomForHistory({ ...document, id }, loadHistory)))) {
      return
    }
    await dispatch(addDocument(document, id))
    if (loadHistory) dispatch(loadHistory)
    if (guessedEncoding) {
      notify(`“${file.name}” was read as Windows-1252. If letters look wrong, save it as UTF-8.`)
    }
  }

export const exportJson =
  (tab: Tab, { withHistory }: { withHistory: boolean }): AppThunk<Promise<void>> =>
  (_, getState) =>
    download(`${tab.title}.${kindOf(tab).extension}.json`, () => {
      const file = writeDocumentFile(selectTitledDocument(getState(), tab))
      const history = withHistory && exportHistory(getState(), { scope: scopeOf(tab) })
      return jsonBlob(history ? { ...file, history: JSON.parse(history) as unknown } : file)
    })

export const exportWith =
  (tab: Tab, exporter: Exporter<unknown>): AppThunk<Promise<void>> =>
  (_, getState) => {
    const { content, title } = selectTitledDocument(getState(), tab)
    return download(`${title}.${exporter.extension}`, () => exporter.write(content, title))
  }
