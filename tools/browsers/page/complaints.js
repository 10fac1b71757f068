/** Every error and warning of the page. The fixtures fail a test that leaves any. */
export const complaints = []
addEventListener('error', ({ message }) => complaints.push(message))
addEventListener('unhandledrejection', ({ reason }) => complaints.push(String(reason)))
console.error = console.warn = (...parts) => complaints.push(parts.join(' '))
