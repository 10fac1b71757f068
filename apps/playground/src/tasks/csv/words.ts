/* The words by which a file is guessed at. One that is missing here costs a question, never a task. */

const anyOf = (...words: string[]) => new RegExp(`^(${words.join('|')})$`, 'iu')

/** The name of a column that holds one of these words, among any others. */
const nameWith = (...words: string[]) =>
  new RegExp(`^([\\p{L}%]+[ _])*(${words.join('|')})([ _]\\p{L}+)*\\??$`, 'iu')

export const SURE_TITLE = anyOf('tasks?', 'task[ _]?(name|title)', 'title', 'name', 'to-?do')
export const SURE_DONE = anyOf('(done|completed?|status)\\??')

/** The likeliest first. */
export const TITLE_NAMES = [
  anyOf('tasks?', '(task|card|item)[ _]?(name|title)', 'title', 'to[- ]?do', 'content', 'summary'),
  anyOf('name', 'subject', 'item', 'aufgabe', 'titel', 'tâche', 'titre', 'tarea', 'título'),
]

/** It fits a sentence too, as in “Choose a name”, so it picks a column but never the header. */
export const LOOSE_TITLE = nameWith('task', 'title', 'name', 'description')

export const DONE_NAME = nameWith(
  'done|completed?|completion|finished|closed|resolved|checked|status|state',
  'erledigt|fait|terminé|statut|hecho|estado',
)

export const YES = anyOf(
  'yes|y|true|1|x|[✓✔☑✅]\ufe0f?|done|completed?',
  'wahr|vrai|verdadero|vero|waar|ja|oui|sí',
)

const NO = anyOf('|no|n|false|0|☐|open|to ?do', 'falsch|faux|falso|onwaar|nein|nee|non')

export const LIKELY_YES = anyOf(
  'finished|closed|resolved|checked|erledigt|fait|terminé|hecho|100 ?%',
)

export const isYesOrNo = (cell: string): boolean => YES.test(cell) || NO.test(cell)

/** A yes or a no that could as well be the name of a column. */
export const STAGE = anyOf('done|completed?|open|to ?do')

/** With digits, with a month's name, or as a spreadsheet's count of days. */
export const DATE =
  /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?!\d)|^(\d{1,2} \p{L}{3,}|\p{L}{3,} \d{1,2},) \d{4}|^[45]\d{4}([.,]\d+)?$/u
