import { X } from 'lucide-react'
import { useAppDispatch, useAppSelector } from '../../app/hooks'
import { IconButton } from '../../ui/Button'
import { noticeChanged } from '../workspaceSlice'
import './presence.css'

const NOTICES = {
  second: {
    title: 'This is a second window.',
    text: 'It has its own tabs and histories, and opens your latest documents from the server. What you save in one window reaches the other.',
  },
  colleague: {
    title: 'In this window you are the colleague.',
    text: 'Put it beside the other and edit in both. Each undo takes back only its own window’s edits.',
  },
}

/** Says what a window other than the first is for. */
export function WindowNotice() {
  const dispatch = useAppDispatch()
  const notice = useAppSelector((state) => state.workspace.notice)
  if (!notice) return null
  return (
    <section className="window-notice" aria-label="About this window">
      <p>
        <strong>{NOTICES[notice].title}</strong> {NOTICES[notice].text}
      </p>
      <IconButton icon={X} label="Dismiss" onClick={() => dispatch(noticeChanged(undefined))} />
    </section>
  )
}
