import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { createStore, edit } from '../../support/editor'
import { createSynced } from '../../support/synced'

const { command } = history

describe('pauseRecording', () => {
  it('pauses one scope, and ends its run', () => {
    const commands = [command('doc/edited', { merge: true })]
    const store = createStore(
      { doc: { a: 0, b: 0 } },
      { scopes: { docs: { each: 'doc' } }, commands },
    )
    const [scope, both] = [{ scope: 'docs/a' }, edit((doc) => (doc.a++, doc.b++))]
    const ids = ['docs/a', 'docs/b']
    for (const action of [both, history.pauseRecording(scope), both]) store.dispatch(action)
    expect(ids.map((id) => history.selectIsPaused(store.getState(), id))).toEqual([true, false])
    for (const action of [history.resumeRecording(scope), both]) store.dispatch(action)
    expect(ids.map((id) => history.selectStatus(store.getState(), id).length)).toEqual([2, 1])
  })

  it('still tells the server', async () => {
    const editor = createSynced().dispatch(history.pauseRecording())
    await editor.set('a', 1).set('b', 2).refuse()
    await editor.acceptAll()
    expect([editor.server, editor.doc(), editor.labels()]).toEqual([{ b: 2 }, { b: 2 }, []])
  })
})
