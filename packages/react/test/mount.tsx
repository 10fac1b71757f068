import { act, renderHook } from '@testing-library/react'
import { Fragment, StrictMode } from 'react'
import { Provider } from 'react-redux'
import { HistoryScope } from '../src'
import { createEditor } from './editor'

/** Renders a hook on an editor store, and counts its renders. */
export function mount(useHook, { store = createEditor(), scope, strict = false, props } = {}) {
  const Mode = strict ? StrictMode : Fragment
  let renders = 0
  const view = renderHook(
    (props) => {
      renders++
      return useHook(props)
    },
    {
      initialProps: props,
      wrapper: ({ children }) => (
        <Mode>
          <Provider store={store}>
            {scope ? <HistoryScope id={scope}>{children}</HistoryScope> : children}
          </Provider>
        </Mode>
      ),
    },
  )
  return {
    store,
    rerender: view.rerender,
    unmount: view.unmount,
    value: () => view.result.current,
    renders: () => renders,
    call: (name, ...args) => act(() => view.result.current[name](...args)),
    dispatch: (...actions) => actions.forEach((action) => act(() => void store.dispatch(action))),
  }
}
