'use client'

export { HistoryInspector, type HistoryInspectorProps } from './HistoryInspector'
export type { InspectorPart, PathContext, PreviewPoint } from './settings'
export type { OtherEdit } from './tree/OtherEdits'
export { englishWords, type InspectorWords } from './words'
