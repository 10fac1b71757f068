import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { documentClosed, documentOpened } from './documentActions'
import type { Tab } from './tab'

export type { Tab }

const RECENT_LIMIT = 9

export interface RecentDocument {
  serverId: string
  kind: string
  title: string
}

export interface Workspace {
  tabs: Tab[]
  activeId: string | null
  recent: RecentDocument[]
  /** Which sort of window this is, until the user has dismissed the explanation. */
  notice?: 'second' | 'colleague'
}

const initialState: Workspace = { tabs: [], activeId: null, recent: [] }

function remember(state: Workspace, { serverId, kind, title }: Tab) {
  if (serverId === null) return
  const others = state.recent.filter((recent) => recent.serverId !== serverId)
  state.recent = [{ serverId, kind, title }, ...others].slice(0, RECENT_LIMIT)
}

export const workspaceSlice = createSlice({
  name: 'workspace',
  initialState,
  reducers: {
    tabActivated(state, action: PayloadAction<string>) {
      state.activeId = action.payload
    },
    tabChanged(state, action: PayloadAction<Pick<Tab, 'id'> & Partial<Tab>>) {
      const tab = state.tabs.find(({ id }) => id === action.payload.id)
      if (!tab) return
      Object.assign(tab, action.payload)
      if (action.payload.serverId) remember(state, tab)
    },
    noticeChanged(state, action: PayloadAction<Workspace['notice']>) {
      state.notice = action.payload
    },
  },
  extraReducers: (builder) => {
    builder.addCase(documentOpened, (state, { payload: { tab } }) => {
      state.tabs.push(tab)
      state.activeId = tab.id
      remember(state, tab)
    })
    builder.addCase(documentClosed, (state, { payload: { id } }) => {
      const index = state.tabs.findIndex((tab) => tab.id === id)
      if (index < 0) return
      state.tabs.splice(index, 1)
      const neighbour = state.tabs[index] ?? state.tabs[index - 1]
      if (state.activeId === id) state.activeId = neighbour?.id ?? null
    })
  },
  selectors: {
    selectTabs: (state) => state.tabs,
    selectTab: (state, id: string) => state.tabs.find((tab) => tab.id === id),
    selectActiveTab: (state) => state.tabs.find((tab) => tab.id === state.activeId),
    selectRecent: (state) => state.recent,
  },
})

export const { tabActivated, tabChanged, noticeChanged } = workspaceSlice.actions
export const { selectTabs, selectTab, selectActiveTab, selectRecent } = workspaceSlice.selectors
