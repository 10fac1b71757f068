// A page is a list of characters, each an object of its own, so the model knows who typed which.
export const textOf = (page) => page.map(({ value }) => value).join('')
export const charactersOf = (text) => [...text].map((value) => ({ value }))
export const lengthOf = (page) => textOf(page).length

/**
 * Removes the entry's characters, and brings back each run that it deleted: in the place of what it
 * typed there, or after the character that was before it, or else before the next that is left.
 */
export function takeBack({ before, after }, page) {
  const [was, is] = [new Set(before), new Set(after)]
  const result = [...page]
  let at
  for (const [index, character] of before.entries()) {
    if (is.has(character)) continue
    const previous = before[index - 1]
    if (!previous || is.has(previous)) {
      const later = after.slice(after.indexOf(previous) + 1)
      const next = later.find((each) => page.includes(each))
      const isReplacement =
        next && !later.slice(0, later.indexOf(next) + 1).some((each) => was.has(each))
      const followsPrevious = !isReplacement && (!previous || page.includes(previous))
      if (followsPrevious) at = result.indexOf(previous) + 1
      else at = next ? result.indexOf(next) : result.length
    }
    result.splice(at++, 0, character)
  }
  return result.filter((character) => was.has(character) || !is.has(character))
}
