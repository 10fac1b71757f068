import { useDirty } from '@backstitch/react'
import * as Tabs from '@radix-ui/react-tabs'
import { X } from 'lucide-react'
import { useEffect, useRef } from 'react'
import { useAppDispatch, useAppSelector } from '../app/hooks'
import { closeDocument } from './saving/closing'
import { scopeOf } from './documentAddress'
import { selectRefused } from './drafts/refusedText'
import { kindOf } from './kinds'
import { selectActiveTab, selectTabs, type Tab } from './workspaceSlice'

const MIDDLE_BUTTON = 1

export function TabStrip() {
  const tabs = useAppSelector(selectTabs)
  const active = useAppSelector(selectActiveTab)
  return (
    <Tabs.List className="tab-strip" aria-label="Open documents">
      {tabs.map((tab) => (
        <DocumentTab key={tab.id} tab={tab} isActive={tab === active} />
      ))}
    </Tabs.List>
  )
}

function DocumentTab({ tab, isActive }: { tab: Tab; isActive: boolean }) {
  const ref = useRef<HTMLButtonElement>(null)
  const dispatch = useAppDispatch()
  const refused = useAppSelector((state) => selectRefused(state, tab.id))
  const isDirty = useDirty(scopeOf(tab)).isDirty || refused !== undefined
  const { icon: Icon } = kindOf(tab)
  const close = () => dispatch(closeDocument(tab))

  useEffect(() => {
    if (isActive) ref.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [isActive])

  return (
    <Tabs.Trigger
      ref={ref}
      value={tab.id}
      className="tab"
      title={tab.title}
      onAuxClick={(event) => event.button === MIDDLE_BUTTON && close()}
    >
      {isActive && <title>{`${isDirty ? '• ' : ''}${tab.title} – Backstitch`}</title>}
      <Icon size={15} aria-hidden />
      <span className="truncate">{tab.title}</span>
      <span className="dirty-mark" data-dirty={isDirty}>
        {isDirty && <span className="visually-hidden">(unsaved)</span>}
      </span>
      {/* A tab may hold no control, so this is for pointers. The keyboard has File > Close. */}
      <span
        className="tab-close"
        title="Close"
        aria-hidden
        onMouseDown={(event) => event.preventDefault()}
        onClick={close}
      >
        <X size={14} />
      </span>
    </Tabs.Trigger>
  )
}
