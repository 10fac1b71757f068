'use client'

export { HistoryInspector, type HistoryInspectorProps } from './HistoryInspector'
export type { InspectorPart } from './settings'
export { englishWords, type InspectorWords } from './words'
