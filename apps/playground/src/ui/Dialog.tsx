import { useId, useLayoutEffect, useRef, type ReactNode } from 'react'

interface DialogProps {
  title: string
  /** The buttons at the foot. One with `type="submit"` answers to Enter. */
  actions: ReactNode
  /** Called on Escape. */
  onClose(): void
  onSubmit?(): void
  className?: string
  children?: ReactNode
}

/** A modal dialog, open for as long as it is mounted. `data-autofocus` marks where focus starts. */
export function Dialog({ title, actions, onClose, onSubmit, className, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null)
  const titleId = useId()

  useLayoutEffect(() => {
    const dialog = ref.current
    dialog?.showModal()
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus()
    return () => {
      dialog?.close()
      restoreCaret()
    }
  }, [])

  return (
    <dialog
      ref={ref}
      className={`dialog ${className ?? ''}`}
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.preventDefault()
        onClose()
      }}
      // Keys pressed here must not edit the document behind.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault()
          onSubmit?.()
        }}
      >
        <h2 id={titleId} className="dialog-title">
          {title}
        </h2>
        <div className="dialog-body">{children}</div>
        <div className="dialog-actions">{actions}</div>
      </form>
    </dialog>
  )
}

/** Chromium gives a text field its focus back without a caret, so that typing goes nowhere. */
function restoreCaret() {
  const focused = document.activeElement as HTMLElement | null
  focused?.blur()
  focused?.focus({ preventScroll: true })
}
