import type { Macro } from '@backstitch/core'
import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

export const macrosSlice = createSlice({
  name: 'macros',
  initialState: [] as Macro[],
  reducers: {
    /** A name that is taken gets a number, so that no macro replaces another. */
    macroAdded(macros, { payload }: PayloadAction<Macro & { at?: number }>) {
      const { at = macros.length, ...macro } = payload
      let name = macro.name
      for (let n = 2; macros.some((other) => other.name === name); n++) name = `${macro.name} ${n}`
      macros.splice(at, 0, { ...macro, name })
    },
    macroDeleted: (macros, { payload: name }: PayloadAction<string>) =>
      macros.filter((macro) => macro.name !== name),
  },
  selectors: { selectMacros: (macros) => macros },
})

export const { macroAdded, macroDeleted } = macrosSlice.actions
export const { selectMacros } = macrosSlice.selectors
