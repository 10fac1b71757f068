// Browsers scroll to the caret when the user moves it, but not all of them when a script does.
import type { Field } from './caret'

/** The styles that decide where a field's text falls. */
const TEXT_LAYOUT =
  /^(font|line-height|(letter|word)-spacing|text-(align|indent|transform|wrap)|tab-size|direction|padding|white-space|overflow-wrap|word-break)/

/** Enough of what follows the offset for its line to wrap and align as it does in the field. */
const TRAILING_LENGTH = 500
const LINES_AROUND = 2

/** From the top left corner of a field that is not scrolled, inside its border. */
interface Spot {
  readonly top: number
  readonly left: number
  readonly height: number
}

/** Scrolls the field, and then all that holds it, just far enough to show an offset in its text. */
export function scrollToOffset(field: Field, offset: number): void {
  // It is hidden, or there is no layout, as in jsdom.
  if (!field.clientWidth) return
  const { top, left, height } = measure(field, offset)
  field.scrollTop = within(field.scrollTop, top + 2 * height - field.clientHeight, top - height)
  field.scrollLeft = within(field.scrollLeft, left + height - field.clientWidth, left - height)

  // A field may be taller than the window. A negative margin narrows it to the lines that matter.
  const above = top - field.scrollTop - LINES_AROUND * height
  const below = field.offsetHeight - above - (2 * LINES_AROUND + 1) * height
  const { scrollMarginTop, scrollMarginBottom } = field.style
  if (above > 0) field.style.scrollMarginTop = `${-above}px`
  if (below > 0) field.style.scrollMarginBottom = `${-below}px`
  field.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  Object.assign(field.style, { scrollMarginTop, scrollMarginBottom })
}

/** If there is no room between the two, as in a field of one line, it takes the middle. */
function within(value: number, least: number, most: number): number {
  return least > most ? (least + most) / 2 : Math.max(least, Math.min(value, most))
}

/** A field does not tell where its characters are, so they are laid out again in a hidden copy. */
function measure(field: Field, offset: number): Spot {
  const { ownerDocument: page, value } = field
  const text = field.type === 'password' ? '•'.repeat(value.length) : value
  const copy = blockLike(field)
  const rest = page.createElement('span')
  rest.textContent = `\u200B${text.slice(offset, offset + TRAILING_LENGTH)}`
  copy.append(text.slice(0, offset), rest)
  page.documentElement.append(copy)
  const [line, box] = [rest.getClientRects()[0] as DOMRect, copy.getBoundingClientRect()]
  const edge = copy.style.direction === 'rtl' ? line.right : line.left
  copy.remove()
  return { top: line.top - box.top, left: edge - box.left, height: line.height }
}

function blockLike(field: Field): HTMLElement {
  const block = field.ownerDocument.createElement('div')
  const style = (field.ownerDocument.defaultView as Window).getComputedStyle(field)
  for (const name of style) {
    if (TEXT_LAYOUT.test(name)) block.style.setProperty(name, style.getPropertyValue(name))
  }
  block.style.cssText += `position: fixed; visibility: hidden; box-sizing: border-box; width: ${field.clientWidth}px`
  if (field.localName === 'input') block.style.whiteSpace = 'pre'
  return block
}
