'use client'

export type { OtherEdit } from './entries/OtherEdits'
export { HistoryInspector, type HistoryInspectorProps } from './HistoryInspector'
export type { InspectorPart, PathContext } from './settings'
export { englishWords, type InspectorWords } from './words'
