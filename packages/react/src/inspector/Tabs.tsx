import { useId, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react'

interface TabsProps {
  tabs: { name: string; panel: ReactNode }[]
  /** Shares the row of the tabs. */
  beside: ReactNode
}

/** A single tab is shown as its panel alone. */
export function Tabs({ tabs, beside }: TabsProps): ReactElement {
  const id = useId()
  const [chosen, choose] = useState(0)
  const last = tabs.length - 1
  const selected = Math.min(chosen, last)

  function moveByKey(event: KeyboardEvent<HTMLElement>) {
    const moves: Record<string, number> = {
      ArrowLeft: selected === 0 ? last : selected - 1,
      ArrowRight: selected === last ? 0 : selected + 1,
      Home: 0,
      End: last,
    }
    const next = moves[event.key]
    if (next === undefined || event.altKey || event.metaKey) return
    event.preventDefault()
    choose(next)
    event.currentTarget.querySelectorAll('button')[next]?.focus()
  }

  const panelRole = last > 0 && { role: 'tabpanel', 'aria-labelledby': `${id}-${selected}` }
  return (
    <>
      <div className="bsi-header">
        {last > 0 && (
          <div role="tablist" className="bsi-tabs" onKeyDown={moveByKey}>
            {tabs.map(({ name }, index) => (
              <button
                key={index}
                type="button"
                role="tab"
                id={`${id}-${index}`}
                className="bsi-tab"
                aria-selected={index === selected}
                aria-controls={index === selected ? id : undefined}
                tabIndex={index === selected ? 0 : -1}
                onClick={() => choose(index)}
              >
                {name}
              </button>
            ))}
          </div>
        )}
        {beside}
      </div>
      <div id={id} className="bsi-panel" {...panelRole}>
        {tabs[selected]?.panel}
      </div>
    </>
  )
}
