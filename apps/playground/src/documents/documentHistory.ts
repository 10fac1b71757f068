import { branches, checkpoints, command, linkedScopes } from '@backstitch/core'
import type { UndoHistoryOptions } from '@backstitch/core'
import type { Action } from '@reduxjs/toolkit'
import { pageSetupChanged, pageSetupCommand } from '../printing/pageSetup'
import { refreshDocument } from './colleague/refreshDocument'
import { colleagueEdited, documentReverted, savedPointLost } from './documentActions'
import { addressOf, scopeOf } from './documentAddress'
import { isSynced, kinds } from './kinds'
import { sendToServer } from './saving/sendToServer'

function changesSyncedPageSetup(action: Action): boolean {
  const address = addressOf(action)
  return pageSetupChanged.match(action) && address !== undefined && isSynced(address)
}

/** One `each` scope per kind gives every open document a history of its own. */
export const documentHistory: UndoHistoryOptions = {
  scopes: Object.fromEntries(
    kinds.map(({ id, scope }) => [
      id,
      {
        each: `documents.${id}`,
        restore: ['selection'],
        // The chosen limit is set after the stored histories load, since loading cuts them to this.
        limit: Infinity,
        // The Undo button names a step, so it must not go on to take back another.
        onConflict: 'stop',
        ...scope,
      },
    ]),
  ),
  // A deleted image stays in its entry, and the undo limit may be switched off.
  maxBytes: 100_000_000,
  // #region plugins
  plugins: [checkpoints(), branches(), linkedScopes()],
  // #endregion
  commands: [
    command(documentReverted, { reset: (action) => scopeOf(action.payload) }),
    // #region colleague
    // Their edits make no entry, and every undo and redo works around them.
    command(colleagueEdited, { record: false, dirty: true }),
    // #endregion
    command(refreshDocument.fulfilled, { record: 'refresh' }),
    command(savedPointLost, { record: false, dirty: true }),
    command(changesSyncedPageSetup, { label: 'Change page setup', effect: sendToServer }),
    pageSetupCommand,
    ...kinds.flatMap((kind) => kind.commands),
  ],
}
