import { z } from 'zod'
import { parsePageSetup, type PageSetup } from '../../printing/pageSetup'
import type { DocumentKind } from '../documentKind'
import { kindOf } from '../kinds'

const FORMAT = 'backstitch-document'
const VERSION = 1

/** The part of an open document that is saved. */
export interface DocumentBody {
  content: unknown
  pageSetup: PageSetup
}

export interface TitledDocument extends DocumentBody {
  kind: string
  title: string
}

/** A document as the server and a JSON file hold it. */
export interface DocumentFile extends TitledDocument {
  format: typeof FORMAT
  version: number
}

const envelope = z.looseObject({ version: z.int().min(1), kind: z.string(), title: z.string() })

export const bodyOf = ({ content, pageSetup }: DocumentBody): DocumentBody => ({
  content,
  pageSetup,
})

export function writeDocumentFile(document: TitledDocument): DocumentFile {
  const { kind, title, pageSetup } = document
  const content = kindOf(document).write(document.content)
  return { format: FORMAT, version: VERSION, kind, title, content, pageSetup }
}

export function readDocumentFile(data: unknown): TitledDocument {
  const { format, version } = (data ?? {}) as Partial<DocumentFile>
  if (format !== FORMAT) throw new Error('It is JSON, but not a document of this editor.')
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(`It has format version ${version}, and this editor reads up to ${VERSION}.`)
  }
  const file = inWords(() => envelope.parse(data))
  return { kind: file.kind, title: file.title, ...readBody(kindOf(file), file) }
}

/** Checks a body that came from outside. */
export function readBody(kind: DocumentKind, data: unknown): DocumentBody {
  const { content, pageSetup } = (data ?? {}) as Partial<DocumentBody>
  return {
    content: inWords(() => kind.read(content), 'content'),
    pageSetup: parsePageSetup(pageSetup),
  }
}

/** Turns zod's list of issues into one sentence on the first. */
export function inWords<T>(parse: () => T, ...root: string[]): T {
  try {
    return parse()
  } catch (error) {
    const issue = error instanceof z.ZodError ? error.issues[0] : undefined
    if (!issue) throw error
    const path = z.core.toDotPath([...root, ...issue.path])
    throw new Error(`It is damaged at “${path}”. ${issue.message}.`, { cause: error })
  }
}
