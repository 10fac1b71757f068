import { selectCanUndo, subscribeToHistory, transaction, undo } from '@backstitch/core'
import { undoable } from '@backstitch/core/zustand'
import { expectTypeOf, it } from 'vitest'
import { combine, devtools, persist } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { createStore } from 'zustand/vanilla'

interface Board {
  tags: string[]
  lookUp: Record<string, number>
  tag: (tag: string) => void
}
const data = { tags: [], lookUp: {} }

it('types the third argument and store.history', () => {
  const store = createStore<Board>()(
    undoable((set) => ({ ...data, tag: (tag) => set({ tags: [tag] }, false, 'tagged') })),
  )
  store.setState({ tags: [] }, false, { type: 'cleared', by: 'me' })
  // @ts-expect-error -- no such key
  store.setState({ tagz: [] })
  // @ts-expect-error -- a replacement must be whole
  store.setState({ tags: [] }, true)
  expectTypeOf(store.history.getState()).toEqualTypeOf<Pick<Board, 'tags' | 'lookUp'>>()
  expectTypeOf(selectCanUndo(store.history.getState())).toEqualTypeOf<boolean>()
  expectTypeOf(store.history.dispatch(transaction('One', () => 1))).toEqualTypeOf<number>()
  store.history.dispatch(undo())
  subscribeToHistory(store.history, ({ state }) =>
    expectTypeOf(state.tags).toEqualTypeOf<string[]>(),
  )
})

it('infers the state', () => {
  const plain = createStore(undoable(() => ({ n: 0 })))
  expectTypeOf(plain.history.getState().n).toEqualTypeOf<number>()
  const combined = createStore(
    undoable(
      combine({ n: 0 }, (set) => ({ add: () => set(({ n }) => ({ n: n + 1 }), false, 'add') })),
    ),
  )
  expectTypeOf(combined.history.getState()).toEqualTypeOf<{ n: number }>()
})

it('keeps the types of middleware inside it', () => {
  const store = createStore<Board>()(
    devtools(
      undoable(
        persist(
          immer((set) => ({
            ...data,
            tag: (tag) => set((d) => void d.tags.push(tag), false, 'x'),
          })),
          { name: 'board' },
        ),
      ),
    ),
  )
  expectTypeOf(store.persist.hasHydrated()).toEqualTypeOf<boolean>()
  expectTypeOf(store.history.getState().tags).toEqualTypeOf<string[]>()
  store.devtools.cleanup()
})

it('keeps the types of middleware around it', () => {
  const store = createStore<Board>()(
    devtools(
      persist(
        immer(
          undoable((set) => ({
            ...data,
            tag: (tag) => set((d) => void d.tags.push(tag), false, 'x'),
          })),
        ),
        { name: 'board' },
      ),
    ),
  )
  store.setState((draft) => void expectTypeOf(draft.tags).toEqualTypeOf<string[]>(), false, 'x')
  expectTypeOf(store.persist.hasHydrated()).toEqualTypeOf<boolean>()
  expectTypeOf(store.history.getState().tags).toEqualTypeOf<string[]>()
})
