import { expect, type Editor } from './editor'

export const story = ({ page }: Editor) => page.getByRole('group', { name: 'Story' })

export const demoButtons = ({ page }: Editor) =>
  page.getByRole('group', { name: 'Demos' }).getByRole('button')

export const startDemo = (editor: Editor, name: string) =>
  demoButtons(editor).filter({ hasText: name }).click()

/** Plays a demo, and waits for its end. */
export async function playDemo(editor: Editor, name: string) {
  await startDemo(editor, name)
  await expect(story(editor)).toHaveAttribute('aria-busy', 'false', { timeout: 60_000 })
}

/** Shortens the demos' pauses and slow requests alike, but not a toast's six seconds. */
export async function hurryDemos({ page }: Editor) {
  await page.addInitScript(() => {
    const start = window.setTimeout
    const hurry = (run, delay, ...rest) =>
      start(run, delay > 1000 && delay < 6000 ? delay / 12 : delay, ...rest)
    Object.assign(window, { setTimeout: hurry })
  })
}
