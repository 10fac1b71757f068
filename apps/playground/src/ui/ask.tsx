import type { ReactNode } from 'react'
import { Button } from './Button'
import { Dialog } from './Dialog'
import { showDialog } from './showDialog'

/** Resolves to the chosen answer, or to `null` on Cancel. The last answer is the primary one. */
export function ask<Answer extends string>(
  title: string,
  body: ReactNode,
  ...answers: Answer[]
): Promise<Answer | null> {
  return showDialog((close) => {
    const buttons = [null, ...answers].map((answer) => (
      <Button
        key={answer}
        {...(answer === null && { 'data-autofocus': true })}
        {...(answer === answers.at(-1) && { variant: 'primary' })}
        onClick={() => close(answer)}
      >
        {answer ?? 'Cancel'}
      </Button>
    ))
    return (
      <Dialog title={title} onClose={() => close(null)} actions={buttons}>
        {body}
      </Dialog>
    )
  })
}
