import { englishWords, type InspectorWords } from '@backstitch/react/inspector'

/** A full translation may predate `size`. */
export const translated = (words: Omit<InspectorWords, 'size'>): InspectorWords => words

export const kilobyte: string = englishWords.size(1000)
