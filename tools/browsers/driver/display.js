import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { promisify } from 'node:util'

export const WINDOW = { width: 1280, height: 900 }

/** An X server of its own, so that a browser has a window and a keyboard that the system drives. */
export async function startDisplay() {
  // X's own pointer rests in the middle. Over the window, it would send moves that no test made.
  const screen = `${WINDOW.width}x${3 * WINDOW.height}x24`
  // Xvfb takes a free display number, and prints it once it is ready. `-r` turns off key repeat.
  const options = ['-displayfd', '1', '-screen', '0', screen, '-nolisten', 'tcp', '-noreset', '-r']
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] })
  const [number] = await once(server.stdout, 'data')
  const env = {
    ...process.env,
    DISPLAY: `:${String(number).trim()}`,
    // On a desktop, the browser would otherwise find the user's own screen and input method.
    WAYLAND_DISPLAY: '',
    GDK_BACKEND: 'x11',
    GTK_IM_MODULE: 'gtk-im-context-simple',
    LANG: 'C.UTF-8',
  }
  const run = (program, ...args) => promisify(execFile)(program, args, { env })
  const xdotool = (...args) => run('xdotool', ...args.map(String))
  return {
    env,
    xdotool,
    /** No window manager does it here. The click takes the focus from the address bar to the page. */
    async focusPage(windowClass) {
      await xdotool('search', '--sync', '--onlyvisible', '--class', windowClass, 'windowfocus')
      await xdotool('mousemove', 1000, 700, 'click', 1, 'mousemove', 'restore')
    },
    setLayouts: (layouts) => run('setxkbmap', '-layout', layouts),
    stop: () => server.kill(),
  }
}
