import { renderToString } from 'react-dom/server.browser'

/**
 * `renderToString` where there is a window. react-redux then takes itself to be in a browser, and
 * React 18 warns of its layout effect, which no real server sees. dist.test.ts has the real one.
 */
export function renderOnServer(element) {
  const { error } = console
  console.error = (message, ...rest) => {
    if (!/useLayoutEffect does nothing on the server/.test(message)) error(message, ...rest)
  }
  try {
    return renderToString(element)
  } finally {
    console.error = error
  }
}
