// For documents that are just facts by their key, each of which is merged by itself.
const keysOf = (...docs) => [...new Set(docs.flatMap(Object.keys))]

export const printFacts = (facts) =>
  Object.keys(facts)
    .sort()
    .map((key) => `${key}=${facts[key]}`)
    .join(' ')

/** What you added goes even if they have edited it. Anything else that they have set stays. */
function expected({ before, after, now }, key) {
  if (before[key] === after[key]) return now[key]
  return now[key] === after[key] || before[key] === undefined ? before[key] : now[key]
}

/** The judging half of a model. `isOpen` names the facts whose fate three states do not tell. */
export function judgeFacts(isOpen = () => false) {
  const settled = (step) =>
    keysOf(step.before, step.now, step.result).filter((key) => !isOpen(step, key))
  return {
    print: printFacts,
    brokenPromises: (step) =>
      settled(step)
        .filter((key) => step.result[key] !== expected(step, key))
        .map((key) => `promise 3 or 4: ${key} is ${step.result[key]}, not ${expected(step, key)}`),
    leftAlone: (step) =>
      settled(step)
        .filter(
          (key) => step.before[key] !== step.after[key] && step.result[key] !== step.before[key],
        )
        .map((key) => `${key} is not taken back`),
    isUndisputed: ({ after, now }) => printFacts(after) === printFacts(now),
    /** Whatever only they have touched stays as it is. */
    *brokenByRollback({ start, mine, now, result }) {
      const step = { before: start, after: mine.at(-1).after, now, result, turns: mine }
      const isYours = (key) => mine.some(({ before, after }) => before[key] !== after[key])
      for (const key of keysOf(now, result)) {
        if (!isYours(key) && !isOpen(step, key) && result[key] !== now[key]) {
          yield `their ${key} is lost`
        }
      }
    },
  }
}
