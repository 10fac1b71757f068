import { readFile } from 'node:fs/promises'
import AxeBuilder from '@axe-core/playwright'
import { test as base, expect, type Page } from '@playwright/test'

export { expect }

/** An item's name, with or without the ellipsis and the keys that follow it. */
const itemName = (name: string) =>
  new RegExp(
    `^${name.replace(/…$/, '').replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}…?( (Ctrl\\S+|Del))?$`,
  )

/** Runs in the page. Its timer comes after the app's, and its transaction after the app's write. */
async function workspaceStored() {
  await new Promise((resolve) => setTimeout(resolve, 500))
  const request = indexedDB.open('backstitch-workspace')
  await new Promise((resolve) => (request.onsuccess = resolve))
  const read = request.result.transaction('windows').objectStore('windows').count()
  await new Promise((resolve) => (read.onsuccess = resolve))
}

/** The playground in one browser tab, worked as a user would. */
export class Editor {
  constructor(readonly page: Page) {}

  get undoButton() {
    return this.page.getByRole('banner').getByRole('button', { name: /^Undo/ })
  }
  get redoButton() {
    return this.page.getByRole('banner').getByRole('button', { name: /^Redo/ })
  }
  get saveButton() {
    return this.page.getByRole('banner').getByRole('button', { name: 'Save' })
  }
  get tabs() {
    return this.page.getByRole('tablist', { name: 'Open documents' }).getByRole('tab')
  }
  get activeTab() {
    return this.tabs.and(this.page.getByRole('tab', { selected: true }))
  }
  get saveState() {
    return this.page.getByRole('status', { name: 'Save state' })
  }
  get inspector() {
    return this.page.getByRole('complementary', { name: 'Inspector' })
  }
  /** The inspector's row for an entry or a branch whose name starts so. */
  row(label: string) {
    return this.inspector.getByRole('button', { name: new RegExp(`^${label}`) })
  }
  get dialog() {
    return this.page.getByRole('dialog')
  }
  get messages() {
    return this.page.locator('[data-sonner-toast][data-removed=false]')
  }
  /** Newest first. The Server panel must be open. */
  get requests() {
    return this.page.getByRole('region', { name: 'Requests' }).getByRole('listitem')
  }
  get note() {
    return this.page.getByRole('textbox', { name: 'Note text' })
  }
  get shapes() {
    return this.page.getByRole('main').locator('.drawing-picture [data-shape]')
  }

  async open() {
    await this.page.goto('./')
    await expect(this.page.getByRole('menubar')).toBeVisible()
  }

  /** Waits for the workspace to be stored first, since a write during a reload is a race. */
  async reload() {
    await this.page.evaluate(workspaceStored)
    await this.page.reload()
    await expect(this.page.getByRole('menubar')).toBeVisible()
  }

  /** So that a slow machine puts no pause between two keys. Timers still run. */
  async stopClock() {
    await this.page.clock.setFixedTime(Date.now())
  }

  /** An item of the menu that was opened last. */
  item(name: string) {
    const menu = this.page.getByRole('menu').last()
    const byRole = (role) => menu.getByRole(role, { name: itemName(name) })
    return byRole('menuitem').or(byRole('menuitemradio')).or(byRole('menuitemcheckbox'))
  }

  /** Clicks along a path, as in `menu('File', 'New', 'Note')`. */
  async menu(name: string, ...items: string[]) {
    await this.page.getByRole('menubar').getByRole('menuitem', { name, exact: true }).click()
    for (const [depth, item] of items.entries()) {
      await expect(this.page.getByRole('menu')).toHaveCount(depth + 1)
      await this.item(item).click()
    }
  }

  async answer(button: string) {
    await this.dialog.getByRole('button', { name: button, exact: true }).click()
  }

  async show(title: string) {
    await this.tabs.filter({ hasText: title }).click()
  }

  async newDocument(kindName: string) {
    const count = await this.tabs.count()
    await this.menu('File', 'New', kindName)
    await expect(this.tabs).toHaveCount(count + 1)
  }

  async saveAs(title: string) {
    await this.menu('File', 'Save as')
    await this.dialog.getByLabel('Title').fill(title)
    await this.answer('Save')
    await expect(this.dialog).toBeHidden()
  }

  /** Hands a file to an Import item, whether or not it is accepted. */
  async offerFile(name: string, data: string | Buffer, menu = 'File') {
    const chooser = this.page.waitForEvent('filechooser')
    await this.menu(menu, 'Import')
    await (await chooser).setFiles({ name, mimeType: '', buffer: Buffer.from(data) })
  }

  async importFile(name: string, data: string | Buffer) {
    const count = await this.tabs.count()
    await this.offerFile(name, data)
    await expect(this.tabs).toHaveCount(count + 1)
  }

  async importDocument(kind: string, title: string, content: unknown, pageSetup?: unknown) {
    const file = { format: 'backstitch-document', version: 1, kind, title, content, pageSetup }
    await this.importFile('document.json', JSON.stringify(file))
  }

  /** Chooses a menu item, and gives the file that it downloads. */
  async download(name: string, ...items: string[]) {
    const started = this.page.waitForEvent('download')
    await this.menu(name, ...items)
    const download = await started
    const buffer = await readFile(await download.path())
    return { name: download.suggestedFilename(), buffer, text: buffer.toString() }
  }

  async setServer(setting: 'Latency' | 'Failures' | 'Polling', label: string) {
    const button = this.page.getByRole('button', { name: /^Server:/ })
    await button.click()
    await this.page.getByRole('combobox', { name: setting }).selectOption({ label })
    await button.click()
  }

  async setOffline(isOffline: boolean) {
    const button = this.page.getByRole('button', { name: /^Server:/ })
    await button.click()
    await this.page.getByRole('switch', { name: 'Offline' }).setChecked(isOffline)
    await button.click()
  }

  /** A window first checks its documents, and those requests would take turns at failing. */
  async awaitStartUp(documents = 3) {
    const button = this.page.getByRole('button', { name: /^Server:/ })
    await button.click()
    await expect(this.requests.filter({ hasText: /^GET .* 200 OK$/ })).toHaveCount(documents)
    await button.click()
  }

  /** Timers of just this length wait for `releaseRequests` from now on. */
  async holdTimers(milliseconds: number) {
    await this.page.evaluate((held) => {
      const start = window.setTimeout
      const released = new Promise((resolve) => addEventListener('release', resolve))
      const hold = (run, delay) => (delay === held ? released.then(run) : start(run, delay))
      Object.assign(window, { setTimeout: hold })
    }, milliseconds)
  }

  /** Makes this window's requests as slow as the test needs, and no slower. */
  async holdRequests() {
    await this.setServer('Latency', '5000 ms')
    await this.holdTimers(5000)
  }

  async releaseRequests() {
    await this.page.evaluate(() => dispatchEvent(new Event('release')))
  }

  async openColleague() {
    const opened = this.page.context().waitForEvent('page')
    await this.menu('Colleague', 'Be them in a second window')
    const colleague = new Editor(await opened)
    await expect(colleague.activeTab).toBeVisible()
    return colleague
  }

  async addTask(title: string) {
    await this.page.getByRole('textbox', { name: 'New task' }).fill(title)
    await this.page.keyboard.press('Enter')
  }

  task(title: string) {
    return this.page.getByRole('list', { name: 'Tasks' }).getByRole('checkbox', { name: title })
  }

  /** Takes the tasks in order, the ticked ones as `[x] title`. */
  async expectTasks(...expected: string[]) {
    const boxes = this.page.getByRole('list', { name: 'Tasks' }).getByRole('checkbox')
    const read = () =>
      boxes.evaluateAll((all: HTMLInputElement[]) =>
        all.map((box) => `${box.checked ? '[x] ' : ''}${box.ariaLabel}`),
      )
    await expect.poll(read).toEqual(expected)
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).analyze()
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
    expect(found).toEqual([])
  }
}

/** A test with an `editor`. It fails if any page logs an error or a warning. */
export const test = base.extend<{ editor: Editor }>({
  editor: async ({ page, context }, use) => {
    const complaints: string[] = []
    context.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
    })
    context.on('weberror', (error) => complaints.push(String(error.error())))
    await use(new Editor(page))
    expect(complaints).toEqual([])
  },
})
