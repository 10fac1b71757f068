import { withHistory } from '@backstitch/core'
import { useUndoField } from '@backstitch/react'
import { CircleAlert, GripVertical, Trash2 } from 'lucide-react'
import { memo, type KeyboardEvent, type MouseEvent } from 'react'
import { flushSync } from 'react-dom'
import { useAppDispatch } from '../app/hooks'
import { discardRefused, retryRefused } from '../documents/drafts/refusedText'
import { useDocumentAddress, useDocumentDispatch, useGetDocument } from '../documents/useDocument'
import { IconButton } from '../ui/Button'
import type { TaskListState } from './taskList'
import { TaskMark } from './TaskMark'
import { moved, removed, renamed, selected, ticked } from './tasksSlice'
import { useRowDrag } from './useRowDrag'
import type { Row } from './useRows'

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 }

/** A title wraps, but is one line of text. */
function ignoreEnter(event: KeyboardEvent) {
  if (event.key === 'Enter' && !event.nativeEvent.isComposing) event.preventDefault()
}

export const TaskRow = memo(function TaskRow(props: Row & { isSelected: boolean }) {
  const { task, refused, isSelected } = props
  const address = useDocumentAddress()
  const dispatchToApp = useAppDispatch()
  const dispatch = useDocumentDispatch()
  const getList = useGetDocument<TaskListState>()
  const ids = [task.id]
  const name = task.title || 'untitled task'
  const { offset, handlers } = useRowDrag((by) => dispatch(moved({ ids, by })))
  const titleField = useUndoField(task.title, (title, { nativeEvent }) => {
    dispatchToApp(retryRefused(address, task.id))
    const action = renamed({ ids, title: title.replaceAll('\n', ' ') })
    // The rule's label would quote half-composed text.
    const { isComposing } = nativeEvent as InputEvent
    dispatch(isComposing ? withHistory(action, { label: 'Rename task' }) : action)
  })
  const selectAlone = () => dispatch(selected(ids))

  function select({ shiftKey, ctrlKey, metaKey }: MouseEvent) {
    if (!shiftKey && !ctrlKey && !metaKey) return selectAlone()
    const others = getList().selection.filter((id) => id !== task.id)
    dispatch(selected(isSelected ? others : [...others, task.id]))
  }

  function moveByKey(event: KeyboardEvent<HTMLElement>) {
    const by = STEPS[event.key]
    if (!by) return
    event.preventDefault()
    // Moving an element in the page takes its focus away.
    flushSync(() => dispatch(moved({ ids, by })))
    event.currentTarget.focus()
  }

  function remove({ currentTarget }: MouseEvent) {
    currentTarget.closest('ul')?.focus({ preventScroll: true })
    dispatchToApp(discardRefused(address, task.id))
    dispatch(removed({ ids }))
  }

  return (
    <li
      className="task-row"
      data-selected={isSelected}
      data-refused={refused}
      data-dragging={offset !== 0}
      style={offset ? { translate: `0 ${offset}px` } : undefined}
    >
      <IconButton
        icon={GripVertical}
        className="task-handle"
        label={`Select or move ${name}`}
        title="Click to select. Drag, or press ↑ and ↓, to move."
        aria-pressed={isSelected}
        disabled={refused === 'task'}
        onClick={select}
        onKeyDown={moveByKey}
        {...handlers}
      />
      {refused === 'task' ? (
        <CircleAlert className="task-missing error" aria-hidden />
      ) : (
        <input
          type="checkbox"
          aria-label={name}
          checked={task.done}
          onFocus={selectAlone}
          onChange={(event) => dispatch(ticked({ ids, done: event.target.checked }))}
        />
      )}
      <div className="task-title" data-title={task.title} data-done={task.done}>
        <textarea
          rows={1}
          aria-label="Task title"
          enterKeyHint="done"
          onFocus={selectAlone}
          onKeyDown={ignoreEnter}
          {...titleField}
          // Refused text is in no history, so Ctrl+Z is left to the browser.
          data-undo={refused ? undefined : 'history'}
        />
      </div>
      {refused && <span className="error">Not saved</span>}
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={remove} />
      <TaskMark id={task.id} />
    </li>
  )
})
