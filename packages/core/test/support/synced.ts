import { command, effectFailed, runEffects, withHistory } from '../../src'
import { createEditor, deferred, edit } from './editor'

const put = (object, key, value) =>
  value === undefined ? delete object[key] : (object[key] = value)
const settled = () => new Promise((resolve) => setImmediate(resolve))

/** An editor whose `set` is mirrored on a server that answers when the test says so. */
export function createSynced(rule = {}, options = {}) {
  const [server, calls, failures] = [{}, [], []]
  let request
  const label = ({ payload }) => `${payload.key}=${payload.value}`
  const effect = async ({ direction, action, state }) => {
    calls.push(`${direction} ${label(action)}`)
    await (request = deferred()).promise
    put(server, action.payload.key, state.doc[action.payload.key])
  }
  const commands = [command('set', { label, effect, ...rule })]
  const editor = createEditor({}, { synced: true, commands, ...options })
  const dispatch = (action) => (
    effectFailed.match(action) && failures.push(action.payload),
    editor.store.dispatch(action)
  )
  runEffects({ ...editor.store, dispatch })
  const answer = (how) => () => {
    const open = request
    request = undefined
    open?.[how](new Error('refused'))
    return settled()
  }
  return Object.assign(editor, {
    server,
    calls,
    failures,
    set: (key, value, overrides = {}) =>
      editor.dispatch(
        withHistory(
          edit((doc) => put(doc, key, value), 'set', { key, value }),
          { time: 0, ...overrides },
        ),
      ),
    accept: answer('resolve'),
    refuse: answer('reject'),
    async acceptAll() {
      while (request) await editor.accept()
    },
  })
}
