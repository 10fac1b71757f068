// The process in which Node runs one block. It sends its parent the errors and the claims.
import { Socket } from 'node:net'
import { format } from 'node:util'
import { load } from './load.js'

const errors = []
const finish = (claims) => process.send({ errors, claims }, () => process.exit())

// Every request starts here, whether from `fetch`, a WebSocket or a library.
Socket.prototype.connect = () => {
  errors.push('A block may not open a connection')
  throw new Error('No network')
}
console.error = (...parts) => errors.push(format(...parts))
// Only some versions of Node have these, and the result should not depend on the version.
delete globalThis.localStorage
delete globalThis.sessionStorage

function fail(error) {
  errors.push(error?.stack ?? String(error))
  finish([])
}

process.on('uncaughtException', fail)
load(process.argv[2]).then(finish, fail)
