import { defaultPageSetup } from '../../printing/pageSetup'
import { messageOf } from '../../ui/notify'
import { kinds } from '../kinds'
import { decodeText, type DecodedText } from './decodeText'
import { readDocumentFile, type TitledDocument } from './documentFile'

const MEGABYTE = 1_000_000
const JSON_LIMIT = 20 * MEGABYTE
const TEXT_LIMIT = 2 * MEGABYTE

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

export async function readText(file: File, limit = JSON_LIMIT): Promise<DecodedText> {
  if (file.size > limit) {
    const size = Math.ceil((file.size / MEGABYTE) * 10) / 10
    throw new Error(`It is ${size} MB, and the limit for such a file is ${limit / MEGABYTE} MB.`)
  }
  return decodeText(new Uint8Array(await file.arrayBuffer()))
}

/** Reads a user's file, or throws an error that names what is wrong. `null` if they cancel. */
export async function readFile(file: File): Promise<ImportedDocument | null> {
  const [, name = '', suffix = ''] = /^(.*)\.([^.]*)$/s.exec(file.name) ?? []
  const extension = suffix.toLowerCase()
  if (extension === 'json') return readJsonFile(file)
  const importer = importers.find(({ extensions }) => extensions.includes(extension))
  if (!importer) throw new Error(`This editor opens ${importableExtensions.join(', ')} files.`)
  const { text, guessed } = await readText(file, TEXT_LIMIT)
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

async function readJsonFile(file: File): Promise<ImportedDocument> {
  const { text, guessed } = await readText(file)
  const data = parseJson(text)
  const document = readDocumentFile(data)
  const { history } = data as { history?: unknown }
  return {
    ...document,
    history: history === undefined ? undefined : JSON.stringify(history),
    guessedEncoding: guessed,
  }
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new Error('It is empty.')
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new Error(`It is not valid JSON: ${messageOf(cause)}`, { cause })
  }
}
