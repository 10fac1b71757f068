import { ChevronUp, Copy } from 'lucide-react'
import { useAppDispatch } from '../../app/hooks'
import { preferencesChanged } from '../../app/preferencesSlice'
import { IconButton } from '../../ui/Button'
import { notify, notifyFailure } from '../../ui/notify'
import { demoShown } from '../demoSlice'

// The packages are not on npm, so the site serves them. `npm pack` puts a copy of each in the app,
// whose later installs then do not need this site.
const FILES = ['core', 'react'].map((name) => new URL(`backstitch-${name}.tgz`, location.href))
const INSTALL = `npm i $(npm pack -s ${FILES.join(' ')}) @reduxjs/toolkit react-redux`

async function copyInstallLine() {
  try {
    await navigator.clipboard.writeText(INSTALL)
    notify('Copied. Run it in your app’s folder.')
  } catch (error) {
    notifyFailure('The line was not copied', error)
  }
}

export function Intro() {
  const dispatch = useAppDispatch()

  function hide() {
    dispatch(demoShown(null))
    dispatch(preferencesChanged({ showTryIt: false }))
    notify('View > Try it brings the demos back.')
  }

  return (
    <div className="intro">
      <p className="intro-line">
        Undo and redo for React and Redux Toolkit that spares others’ edits.
      </p>
      <p className="intro-install">
        <code className="truncate" title={INSTALL}>
          {INSTALL}
        </code>
        <IconButton icon={Copy} label="Copy the install line" onClick={copyInstallLine} />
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
