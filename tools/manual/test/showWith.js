// For tests under jsdom that use a page's component.
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createElement } from 'react'
import { Provider } from 'react-redux'
import { afterEach } from 'vitest'

afterEach(cleanup)

/** Renders a component on a store, and gives a `dispatch` that waits for React. */
export function showWith(store, Component, props) {
  render(createElement(Provider, { store }, createElement(Component, props)))
  return (...actions) => actions.forEach((action) => act(() => void store.dispatch(action)))
}

export const button = (name) => screen.getByRole('button', { name })
export const click = (name) => fireEvent.click(button(name))
