import { ChevronUp } from 'lucide-react'
import { useAppDispatch } from '../../app/hooks'
import { preferencesChanged } from '../../app/preferencesSlice'
import { IconButton } from '../../ui/Button'
import { notify } from '../../ui/notify'
import { demoShown } from '../demoSlice'

// The packages are not on npm. The link beside this line says how to pack the two files.
const INSTALL = 'npm i backstitch-core-0.1.0.tgz backstitch-react-0.1.0.tgz'

export function Intro() {
  const dispatch = useAppDispatch()

  function hide() {
    dispatch(demoShown(null))
    dispatch(preferencesChanged({ showTryIt: false }))
    notify('View > Try it brings the demos back.')
  }

  return (
    <div className="intro">
      <p className="intro-line">Undo and redo for Redux Toolkit that spares others’ edits.</p>
      <p className="intro-install">
        <code>{INSTALL}</code>
        <a href="docs/index.html#install" target="_blank">
          Install
        </a>
        <a href="docs/index.html" target="_blank">
          Docs
        </a>
      </p>
      <IconButton icon={ChevronUp} label="Hide the demos" onClick={hide} />
    </div>
  )
}
