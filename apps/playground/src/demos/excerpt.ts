const SOURCES = import.meta.glob<string>(
  [
    '/src/app/persistence.ts',
    '/src/demos/scripts/*.ts',
    '/src/documents/{documentHistory,saving/sendToServer}.ts',
    '/src/tasks/{tasksSlice,UndoToasts}.ts',
  ],
  { query: '?raw', import: 'default', eager: true },
)

export interface Excerpt {
  file: string
  code: string
}

/** The lines between `// #region name` and `// #endregion`, so that what is shown is what runs. */
export function excerpt(file: string, region: string): Excerpt {
  const lines = SOURCES[`/src/${file}`]?.split(/\r?\n/) ?? []
  const start = lines.findIndex((line) => line.trim() === `// #region ${region}`)
  const end = lines.findIndex((line, index) => index > start && line.trim() === '// #endregion')
  if (start < 0 || end < 0) throw new Error(`${file} has no region called “${region}”.`)
  const indent = lines[start]!.indexOf('//')
  const code = lines.slice(start + 1, end).map((line) => line.slice(indent))
  return { file, code: code.join('\n') }
}
