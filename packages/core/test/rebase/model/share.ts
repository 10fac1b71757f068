const isPlain = (value) => Array.isArray(value) || value?.constructor === Object
const idOf = (value) => value.id ?? value._id

function itemsIn(value, items = new Map()) {
  if (!isPlain(value)) return items
  if (idOf(value) !== undefined) items.set(idOf(value), value)
  for (const part of Object.values(value)) itemsIn(part, items)
  return items
}

/**
 * `next` as a reducer would have made it from `previous`: what is unchanged is the same object,
 * even if it has moved, and keys keep their order.
 */
export function share(previous, next) {
  const items = itemsIn(previous)

  function reuse(inPlace, value) {
    if (!isPlain(value)) return value
    const old = isPlain(inPlace) && idOf(inPlace) === idOf(value) ? inPlace : items.get(idOf(value))
    const oldKeys = Object.keys(old ?? {})
    const keys = new Set([...oldKeys.filter((key) => key in value), ...Object.keys(value)])
    const made = Array.isArray(value) ? [] : {}
    for (const key of keys) made[key] = reuse(old?.[key], value[key])
    const unchanged = keys.size === oldKeys.length && oldKeys.every((key) => made[key] === old[key])
    return old && unchanged ? old : made
  }

  return reuse(previous, next)
}
