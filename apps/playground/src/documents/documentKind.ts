import type { Command, ScopeOptions } from '@backstitch/core'
import type { Reducer, ThunkAction, ThunkDispatch, UnknownAction } from '@reduxjs/toolkit'
import type { LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'
import type { PageSetup } from '../printing/pageSetup'
import type { Printable } from '../printing/printout'
import type { ColleagueRules } from './presence/colleagueRules'
import type { ThumbnailProps } from './thumbnail'

/** What a kind's reducer holds. Undo covers `content`, and puts `selection` back along with it. */
export interface EditorState<Content = unknown, Selection = unknown> {
  content: Content
  selection: Selection
}

/** An open document in the store. */
export interface OpenDocument<Content = unknown, Selection = unknown> extends EditorState<
  Content,
  Selection
> {
  pageSetup: PageSetup
  /** A history forgets its saved point only over a change, so `savedPointLost` counts here. */
  savedPointsLost?: number
}

/** A `dispatch` whose actions, those of its thunks included, all go to one document. */
export type DocumentDispatch = ThunkDispatch<object, undefined, UnknownAction>
export type DocumentThunk<Result = void> = ThunkAction<Result, object, undefined, UnknownAction>
export type Edit = UnknownAction | DocumentThunk<unknown>

export interface DocumentView {
  id: string
  name: string
  /** Fills its pane. It reads with `useDocument` and edits with `useDocumentDispatch`. */
  component: ComponentType
}

export interface Importer<Content> {
  /** In lower case, without the dot. */
  extensions: string[]
  /**
   * Gets decoded text with `\n` line ends, and throws an error that names what is wrong. It may ask
   * the user, and gives `null` if they cancel.
   */
  read(text: string, fileName: string): Content | Promise<Content | null>
}

export interface Exporter<Content> {
  /** As the Export menu shows it. */
  name: string
  extension: string
  write(content: Content, title: string): Blob | Promise<Blob>
}

/** The Edit menu. Cut is `copy` and then `remove`. */
export interface EditOperations<State> {
  /** Asked after every action, so it must be cheap. */
  hasSelection(state: State): boolean
  /** The selection as text for the clipboard. */
  copy(state: State): string
  /** Gives `null` for text that this kind cannot use. */
  paste(text: string, state: State): Edit | null
  remove(state: State): Edit
  selectAll(state: State): Edit
  /** The selection in a label, as in `3 shapes`. With it comes Move to, so `paste` must only add. */
  describe?(state: State): string
}

/** By the id of an item, the actions that would give it its text again. */
export type RefusedText = Record<string, UnknownAction[]>

/** All that the editor knows about one kind of document. Each `src/<folder>/kind.ts` exports one. */
export interface DocumentKind<Content = unknown, Selection = unknown> {
  /** Also the name of its history scope, and the prefix of its action types. */
  id: string
  name: string
  /** Its JSON files are named `<title>.<extension>.json`. */
  extension: string
  icon: LucideIcon
  /** Its initial state is a new, empty document. */
  reducer: Reducer<EditorState<Content, Selection>>
  commands: Command[]
  /** Options of its history scope. Paths start at the document, as in `content.text`. */
  scope?: Pick<ScopeOptions, 'text' | 'schema' | 'synced'>
  views: [DocumentView, ...DocumentView[]]
  /** A small picture of any content, for the inspector's previews. It fills its parent. */
  thumbnail: ComponentType<ThumbnailProps<Content>>
  /** Is mounted once while a document of this kind is in front, however many views it has. */
  companion?: ComponentType
  /** Checks stored content of any version, and throws an error that names what is wrong. */
  read(data: unknown): Content
  /** Gives JSON data. `read` must accept both this and the content itself. */
  write(content: Content): unknown
  importers?: Importer<Content>[]
  exporters?: Exporter<Content>[]
  edit: EditOperations<EditorState<Content, Selection>>
  /**
   * Called once each time a macro is played, with all its edits. The function that it gives aims
   * each in turn at the present selection, and gives new ids to what the macro creates.
   */
  retarget(
    state: EditorState<Content, Selection>,
    macro: UnknownAction[],
  ): (action: UnknownAction) => UnknownAction | UnknownAction[]
  /** For a synced kind: the text of these unsent edits that was in `was`, and is not in `now`. */
  findLostText?(unsent: UnknownAction[], was: Content, now: Content): RefusedText
  colleague: ColleagueRules<Content, Selection>
  printable: Printable<Content>
  /** Opened on the first visit: `build` edits an empty document, and so leaves a history. */
  sample?: { title: string; build: DocumentThunk }
}
