import { useAppDispatch, useAppSelector } from '../app/hooks'
import { discardRefused, retryRefused, selectRefused } from '../documents/drafts/refusedText'
import { useDocumentAddress } from '../documents/useDocument'
import { Button } from '../ui/Button'
import { useRows } from './useRows'

/** Offers to send refused text again. It stands below the tasks, so that it moves no field. */
export function RefusedEdits() {
  const dispatch = useAppDispatch()
  const address = useDocumentAddress()
  const titles = useRows().flatMap(({ task, refused }) => (refused ? task.title : []))
  if (!useAppSelector((state) => selectRefused(state, address.id))) return null

  return (
    <div className="refused-edit" role="group" aria-label="Refused edit">
      <span className="truncate">
        <strong className="error">Not saved:</strong> {titles.join(', ')}
      </span>
      <Button onClick={() => dispatch(retryRefused(address))}>Retry</Button>
      <Button onClick={() => dispatch(discardRefused(address))}>Discard</Button>
    </div>
  )
}
