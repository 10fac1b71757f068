import { checkpoint, selectCheckpoints } from '@backstitch/core'
import { scopeOf, type DocumentAddress } from '../../documents/documentAddress'
import { NameDialog } from '../../ui/NameDialog'
import { showDialog } from '../../ui/showDialog'
import type { AppThunk } from '../store'

/** Names the present point of a document's history. The inspector flags its row. */
export const askForCheckpoint =
  (document: DocumentAddress): AppThunk<Promise<boolean>> =>
  (dispatch, getState) => {
    const scope = scopeOf(document)
    const taken = new Set(selectCheckpoints(getState(), scope).map(({ name }) => name))
    let number = 1
    while (taken.has(`Checkpoint ${number}`)) number++
    return showDialog<boolean>((close) => (
      <NameDialog
        title="Add checkpoint"
        label="Name"
        initialName={`Checkpoint ${number}`}
        onConfirm={(name) => dispatch(checkpoint(name, { scope }))}
        onClose={close}
      />
    ))
  }
