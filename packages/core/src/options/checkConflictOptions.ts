// Development checks of the options that steer a rebase. Each message names the cause and the cure.
import { isRecorded, maskAt, maskOf, type Mask } from '../changes'
import type { SchemaKind } from '../rebase'
import { fail } from '../support/fail'
import { isPlain, parsePath } from '../support/values'
import { checkPath } from './checks'
import type { ScopeOptions } from './options'

export function checkConflictOptions(scope: ScopeOptions): void {
  const { idKey, schema, repair, onConflict } = scope
  const idKeys = [idKey].flat()
  if (idKey !== undefined && !(idKeys.length && idKeys.every(isFieldName))) {
    fail(
      `\`idKey\` is ${show(idKey)}. Give the name of an item's own field, or a list: ['id', 'key'].`,
    )
  }
  if (onConflict !== undefined && !['skip', 'stop', 'overwrite'].includes(onConflict)) {
    fail(`\`onConflict\` is ${show(onConflict)}. Give 'skip', 'stop' or 'overwrite'.`)
  }
  if (repair !== undefined && typeof repair !== 'function') {
    fail(`\`repair\` is ${show(repair)}. Give a function that mends a draft of the state.`)
  }
  if (schema === undefined) return
  if (!isPlain(schema) || isKind(schema)) {
    fail(`\`schema\` is ${show(schema)}. Give kinds by their path: { 'doc.likes': asCounter() }.`)
  }
  for (const [path, kind] of Object.entries(schema)) checkKind(path, kind)
  const mask = maskOf(scope)
  for (const [path, kind] of Object.entries(schema)) {
    checkPlace(path, kind, mask)
    checkTable(path, kind, mask)
  }
}

function isFieldName(key: unknown): boolean {
  return typeof key === 'string' && key !== ''
}

function isKind(kind: unknown): boolean {
  return isPlain(kind) && typeof kind.name === 'string' && isPlain(kind.traits)
}

function show(value: unknown): string {
  return typeof value === 'function' ? `the function ${value.name}` : JSON.stringify(value)
}

function checkKind(path: string, kind: SchemaKind): void {
  checkPath('schema', path)
  if (!isKind(kind)) {
    fail(
      `"${path}" in \`schema\` is ${show(kind)}. Call a kind, such as asTable(), asCells(), ` +
        'asValue(), asCounter(), asIds(tablePath), asCaret(textPath) or asCustom({ toPlain, fromPlain }).',
    )
  }
  if (kind.caret) checkPath('schema', kind.caret.textPath)
  if (kind.traits.idsOf) checkPath('schema', kind.tablePath)
}

function checkPlace(path: string, { caret }: SchemaKind, root: Mask): void {
  const masksOn = (dotted: string) =>
    parsePath(dotted).map((_, index, keys) => keys.slice(0, index + 1).reduce<Mask>(maskAt, root))
  const masks = masksOn(path)
  const isRestored = masks.some(({ restore }) => restore)
  if (!caret) {
    if (isRestored || masks.every(isRecorded) || path.includes('*')) return
    fail(
      `"${path}" in \`schema\` is not tracked. Add it to \`track\`, or take it out of \`schema\`.`,
    )
  }
  const wildcardsIn = (dotted: string) => parsePath(dotted).filter((key) => key === '*').length
  if (!isRestored) {
    fail(`asCaret is at "${path}" in \`schema\`, which is not restored. Add that to \`restore\`.`)
  }
  if (!masksOn(caret.textPath).pop()?.text) {
    fail(`asCaret("${caret.textPath}") in \`schema\` names no running text. Add that to \`text\`.`)
  }
  if (wildcardsIn(caret.textPath) > wildcardsIn(path)) {
    fail(
      `asCaret("${caret.textPath}") in \`schema\` has more "*" than "${path}". Give each a match.`,
    )
  }
}

function checkTable(path: string, { tablePath, traits }: SchemaKind, root: Mask): void {
  if (!traits.idsOf) return
  if (!traits.idsOf.reduce<Mask>(maskAt, root).tracked) {
    fail(`asIds("${tablePath}") in \`schema\` names no tracked records. Add them to \`track\`.`)
  }
  if (traits.idsOf.some((key, index) => key === '*' && parsePath(path)[index] !== '*')) {
    fail(`asIds("${tablePath}") in \`schema\` has a "*" where "${path}" has none. Name that key.`)
  }
}
