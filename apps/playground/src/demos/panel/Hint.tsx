import { Lightbulb, X } from 'lucide-react'
import { useAppDispatch, useAppSelector } from '../../app/hooks'
import { preferencesChanged } from '../../app/preferencesSlice'
import { IconButton } from '../../ui/Button'
import { shortcutName } from '../../ui/keys'
import { PHONE, useMediaQuery } from '../../ui/useMediaQuery'

export function Hint() {
  const dispatch = useAppDispatch()
  const showHint = useAppSelector((state) => state.preferences.showHint)
  const hasNoKeys = useMediaQuery(`${PHONE}, (pointer: coarse)`)
  if (!showHint) return null
  return (
    <p className="hint">
      <Lightbulb size={14} aria-hidden />
      <span>
        Change something and {hasNoKeys ? 'tap Undo' : `press ${shortcutName('Z')}`}, or revert any
        one step in the history and keep the rest.
      </span>
      <IconButton
        icon={X}
        label="Dismiss the hint"
        onClick={() => dispatch(preferencesChanged({ showHint: false }))}
      />
    </p>
  )
}
