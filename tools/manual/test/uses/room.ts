// Two clients of the patches page in one room. Each message is delivered when `settle` says.
/* eslint-disable @typescript-eslint/no-unused-expressions -- They are claims. */
import { undo } from '@backstitch/core'
import { connect } from './connect'
import { createRoom } from './server'
import { added, makeStore } from './store'

const deliveries: (() => void)[] = []
const clients: ((data: string) => void)[] = []
const room = createRoom((message) => clients.forEach((send) => send(message)))

function settle() {
  while (deliveries.length > 0) deliveries.shift()?.()
}

function join() {
  const store = makeStore()
  const send = (message: string) => deliveries.push(() => room.receive(message))
  const socket = Object.assign(new EventTarget(), { send })
  const deliver = (data: string) =>
    deliveries.push(() => socket.dispatchEvent(new MessageEvent('message', { data })))
  connect(store, socket as unknown as WebSocket)
  clients.push(deliver)
  room.join(deliver)
  settle()
  return store
}

const [ann, bob] = [join(), join()]
ann.dispatch(added('a'))
bob.dispatch(added('b'))
settle()
bob.getState().board.cards.length // → 2
ann.dispatch(undo())
settle()
ann.getState().board.cards // → [{ id: 'b' }]
bob.getState().board.cards // → [{ id: 'b' }]
