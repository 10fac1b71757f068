import { createContext, useContext } from 'react'
import { englishWords, type InspectorWords } from './words'

/** A part of the inspector that the `hide` prop can leave out. */
export type InspectorPart =
  'scope' | 'search' | 'slider' | 'details' | 'revert' | 'limit' | 'clear' | 'logbook'

interface Settings {
  words: InspectorWords
  shows: (part: InspectorPart) => boolean
}

export const SettingsContext = createContext<Settings>({ words: englishWords, shows: () => true })

export function useSettings(): Settings {
  return useContext(SettingsContext)
}
