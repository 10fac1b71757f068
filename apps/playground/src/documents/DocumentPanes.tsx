import { useEffect, useMemo, useRef } from 'react'
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary'
import { useAppDispatch } from '../app/hooks'
import { Button } from '../ui/Button'
import { messageOf } from '../ui/notify'
import { kindOf } from './kinds'
import { DocumentContext } from './useDocument'
import { useViewFocus } from './viewFocus'
import { tabChanged, type Tab } from './workspaceSlice'

/** One view of a document, or two side by side. */
export function DocumentPanes({ tab }: { tab: Tab }) {
  const { kind, id } = tab
  const address = useMemo(() => ({ kind, id }), [kind, id])
  const { companion: Companion } = kindOf(tab)
  useViewFocus()
  return (
    <DocumentContext value={address}>
      {Companion && <Companion />}
      {tab.views.map((_, index) => (
        <Pane key={index} tab={tab} index={index} />
      ))}
    </DocumentContext>
  )
}

function Pane({ tab, index }: { tab: Tab; index: number }) {
  const ref = useRef<HTMLDivElement>(null)
  const dispatch = useAppDispatch()
  const { views } = kindOf(tab)
  const view = views.find(({ id }) => id === tab.views[index]) ?? views[0]
  const show = (id: string) =>
    dispatch(tabChanged({ id: tab.id, views: tab.views.with(index, id) }))

  // A document is ready to be typed in, unless the user is moving along the tabs or the demos.
  useEffect(() => {
    if (index > 0 || document.activeElement?.closest('[role=tab], [data-keeps-focus]')) return
    ref.current?.querySelector<HTMLElement>('[data-first-focus]')?.focus()
  }, [index])

  return (
    <section className="pane" aria-label={index === 0 ? 'First pane' : 'Second pane'}>
      {tab.views.length > 1 && (
        <div className="pane-views" role="group" aria-label="View">
          {views.map(({ id, name }) => (
            <Button key={id} variant="quiet" aria-pressed={id === view.id} onClick={() => show(id)}>
              {name}
            </Button>
          ))}
        </div>
      )}
      <div ref={ref} className="pane-body">
        <ErrorBoundary key={view.id} FallbackComponent={BrokenView}>
          <view.component />
        </ErrorBoundary>
      </div>
    </section>
  )
}

/** An imported history can undo to content that no check has seen. */
function BrokenView({ error, resetErrorBoundary }: FallbackProps) {
  return (
    <div className="notice" role="alert">
      <h2>This view cannot show the document</h2>
      <p className="muted">{messageOf(error)}</p>
      <p>Go to another step of its history, then try again.</p>
      <Button onClick={resetErrorBoundary}>Try again</Button>
    </div>
  )
}
