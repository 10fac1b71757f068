import { command, undoHistory } from '@backstitch/core'
import { configureStore, createSlice } from '@reduxjs/toolkit'

const todos = createSlice({
  name: 'todos',
  initialState: ['Pack'],
  reducers: { added: (state, action) => void state.push(action.payload) },
})

export const { added } = todos.actions

const history = undoHistory({ track: ['todos'], commands: [command(added, { label: 'Add' })] })

export const store = configureStore({
  reducer: { todos: todos.reducer },
  enhancers: (defaults) => defaults().concat(history),
})
