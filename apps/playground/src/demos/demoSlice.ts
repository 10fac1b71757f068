import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

/** The demo that the Try it panel shows. */
export interface ShownDemo {
  name: string
  /** Tells one playing of a demo from the next. */
  run: string
  phase: 'playing' | 'reloading' | 'over'
  line: string
  /** The id of the document that it plays in, once it has begun. */
  documentId?: string
}

export const demoSlice = createSlice({
  name: 'demo',
  initialState: null as ShownDemo | null,
  reducers: {
    demoShown: (_, { payload }: PayloadAction<ShownDemo | null>) => payload,
    demoWentOn: (shown, { payload }: PayloadAction<Omit<ShownDemo, 'name'>>) =>
      shown?.run === payload.run ? { ...shown, ...payload } : shown,
  },
  selectors: { selectShownDemo: (shown) => shown },
})

export const { demoShown, demoWentOn } = demoSlice.actions
export const { selectShownDemo } = demoSlice.selectors
