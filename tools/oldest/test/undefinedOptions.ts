// Compiles only if every optional field that an app passes in accepts `undefined`. An error names the field.
import type * as Core from '@backstitch/core'
import type * as Zustand from '@backstitch/core/zustand'
import type * as React from '@backstitch/react'
import type * as Inspector from '@backstitch/react/inspector'

type Refusing<Options> = {
  [Key in keyof Options & string]-?: object extends Pick<Options, Key>
    ? Record<Key, undefined> extends Pick<Options, Key>
      ? never
      : Key
    : never
}[keyof Options & string]

/** The paths of the optional fields that refuse `undefined`, down to three levels. */
type RefusingIn<Given, Levels extends unknown[] = []> = Levels['length'] extends 3
  ? never
  : Given extends NoOptions
    ? never
    : Given extends readonly (infer Item)[]
      ? RefusingIn<Item, [...Levels, 1]>
      : Given extends object
        ? Refusing<Given> | RefusingInFields<Given, [...Levels, 1]>
        : never

type RefusingInFields<Given, Levels extends unknown[]> = {
  [Key in keyof Given & string]-?: `${Key}.${RefusingIn<Given[Key], Levels>}`
}[keyof Given & string]

/** An app passes these on as it got them. */
type Made = Core.SchemaKind | Core.Macro | Core.EffectFailure | EventTarget
type NoOptions = string | number | ((...args: never) => unknown) | Made

/** Finds the options of a new function by itself. */
type RefusingInArguments<Module> = {
  [Name in keyof Module & string]: Module[Name] extends (...args: infer Args) => unknown
    ? `${Name}: ${{ [Index in keyof Args]-?: RefusingIn<Args[Index]> }[number]}`
    : never
}[keyof Module & string]

type None<Paths extends never> = Paths

export type Checks = [
  None<RefusingInArguments<typeof Core>>,
  None<RefusingInArguments<typeof Zustand>>,
  None<RefusingInArguments<typeof React>>,
  None<RefusingInArguments<typeof Inspector>>,
  // Of a function with several signatures, only the last is seen above.
  None<RefusingIn<Core.CommandRule>>,
  None<RefusingIn<Core.MergeOptions>>,
  None<RefusingIn<Core.UndoHistoryOptions>>,
  None<RefusingIn<Core.ScopeOptions>>,
  None<RefusingIn<React.UndoShortcutOptions>>,
]

type Faulty = { make(name: string, options?: { a?: 1; b?: { c?(): void } | undefined }): void }

/** The check itself finds what it should. */
export const found: Record<RefusingInArguments<Faulty>, true> = {
  'make: a': true,
  'make: b.c': true,
}
