import { defaultPageSetup } from '../../printing/pageSetup'
import { messageOf } from '../../ui/notify'
import { kinds } from '../kinds'
import { checkSize, inMegabytes, MEGABYTE } from './browserFiles'
import { decodeText, type DecodedText } from './decodeText'
import { readDocumentFile, type TitledDocument } from './documentFile'
import { agreesToLargeFile } from './largeFile'

/** Most of a large JSON file is images, which cost far less than as much text. */
const SLOW_JSON = 100 * MEGABYTE
const SLOW_TEXT = 2 * MEGABYTE

export interface ImportedDocument extends TitledDocument {
  /** What `exportHistory` wrote, if the file has it. */
  history?: string
  guessedEncoding: boolean
}

const importers = kinds.flatMap((kind) =>
  (kind.importers ?? []).map((importer) => ({ kind: kind.id, ...importer })),
)

export const importableExtensions: string[] = [
  'json',
  ...importers.flatMap((importer) => importer.extensions),
].map((extension) => `.${extension}`)

export async function readText(file: File): Promise<DecodedText> {
  checkSize(file)
  return decodeText(new Uint8Array(await file.arrayBuffer()))
}

/** Reads a user's file, or throws an error that names what is wrong. `null` if they cancel. */
export async function readFile(file: File): Promise<ImportedDocument | null> {
  const [, name = '', suffix = ''] = /^(.*)\.([^.]*)$/s.exec(file.name) ?? []
  const extension = suffix.toLowerCase()
  const importer = importers.find(({ extensions }) => extensions.includes(extension))
  if (!importer && extension !== 'json') {
    throw new Error(`This editor opens ${importableExtensions.join(', ')} files.`)
  }
  checkSize(file)
  const isLarge = file.size > (importer ? SLOW_TEXT : SLOW_JSON)
  if (isLarge && !(await agreesToLargeFile(file.name, inMegabytes(file.size)))) return null
  const { text, guessed } = await readText(file)
  if (!importer) return { ...readJson(text), guessedEncoding: guessed }
  const content = await importer.read(text, file.name)
  if (content === null) return null
  return {
    kind: importer.kind,
    title: name || file.name,
    content,
    pageSetup: defaultPageSetup,
    guessedEncoding: guessed,
  }
}

function readJson(text: string) {
  const data = parseJson(text)
  const document = readDocumentFile(data)
  const { history } = data as { history?: unknown }
  return { ...document, history: history === undefined ? undefined : JSON.stringify(history) }
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new Error('It is empty.')
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new Error(`It is not valid JSON: ${messageOf(cause)}`, { cause })
  }
}
