import type { Page } from '@playwright/test'
import type { Editor } from './editor'

export async function stopAs(editor: Editor, name: string): Promise<void> {
  await editor.menu('Macros', 'Stop')
  await editor.dialog.getByLabel('Name').fill(name)
  await editor.answer('Save')
}

export const play = (editor: Editor, name: string): Promise<void> =>
  editor.menu('Macros', 'Play on the selection', name)

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key)
}
