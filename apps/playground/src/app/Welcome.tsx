import { FolderOpen } from 'lucide-react'
import { kinds } from '../documents/kinds'
import { chooseDocument } from '../documents/OpenDialog'
import { newDocument } from '../documents/opening'
import { Button } from '../ui/Button'
import { useAppDispatch } from './hooks'

export function Welcome() {
  const dispatch = useAppDispatch()
  return (
    <main className="notice">
      <h2>No document is open</h2>
      <p className="muted">Start one, open a saved one, or drop a file on this window.</p>
      <div>
        {kinds.map((kind) => (
          <Button key={kind.id} onClick={() => dispatch(newDocument(kind))}>
            <kind.icon size={16} aria-hidden /> New {kind.name.toLowerCase()}
          </Button>
        ))}
        <Button onClick={() => dispatch(chooseDocument())}>
          <FolderOpen size={16} aria-hidden /> Open…
        </Button>
      </div>
    </main>
  )
}
