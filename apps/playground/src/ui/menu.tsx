import * as Menubar from '@radix-ui/react-menubar'
import { Check, ChevronRight } from 'lucide-react'
import {
  createContext,
  use,
  useEffect,
  useMemo,
  useRef,
  type FocusEvent,
  type ReactNode,
} from 'react'
import './menu.css'

interface MenuFocus {
  /** Gives the focus back to where the user was working, and then runs the command. */
  choose(command: () => unknown): void
  onCloseAutoFocus(event: Event): void
}

const MenuContext = createContext<MenuFocus>({ choose() {}, onCloseAutoFocus() {} })

export function MenuBar({ children }: { children: ReactNode }) {
  const bar = useRef<HTMLDivElement>(null)
  const cameFrom = useRef<HTMLElement | null>(null)
  const chose = useRef(false)

  const focus = useMemo<MenuFocus>(
    () => ({
      choose(command) {
        chose.current = true
        queueMicrotask(() => {
          cameFrom.current?.focus({ preventScroll: true })
          command()
        })
      },
      onCloseAutoFocus(event) {
        if (chose.current && document.activeElement !== document.body) event.preventDefault()
        chose.current = false
      },
    }),
    [],
  )

  // As on the desktop, F10 goes to the menu bar.
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'F10' || event.shiftKey) return
      event.preventDefault()
      bar.current?.querySelector('button')?.focus()
    }
    window.addEventListener('keydown', onKeyDown)
    return () => window.removeEventListener('keydown', onKeyDown)
  }, [])

  function onFocus({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>) {
    if (relatedTarget instanceof Element && !currentTarget.contains(relatedTarget)) {
      cameFrom.current = relatedTarget as HTMLElement
    }
  }

  return (
    <MenuContext value={focus}>
      <Menubar.Root ref={bar} className="menu-bar" aria-label="Menu" loop onFocus={onFocus}>
        {children}
      </Menubar.Root>
    </MenuContext>
  )
}

export function Menu({ name, children }: { name: string; children: ReactNode }) {
  const { onCloseAutoFocus } = use(MenuContext)
  return (
    <Menubar.Menu>
      <Menubar.Trigger className="button quiet">{name}</Menubar.Trigger>
      <Menubar.Content
        className="menu"
        loop
        sideOffset={4}
        collisionPadding={8}
        onCloseAutoFocus={onCloseAutoFocus}
      >
        {children}
      </Menubar.Content>
    </Menubar.Menu>
  )
}

interface ItemProps {
  disabled?: boolean
  onSelect(): unknown
  children: ReactNode
}

export function MenuItem({ keys, disabled, onSelect, children }: ItemProps & { keys?: string }) {
  const { choose } = use(MenuContext)
  return (
    <Menubar.Item className="menu-item" disabled={disabled} onSelect={() => choose(onSelect)}>
      <span className="truncate">{children}</span> {keys && <kbd>{keys}</kbd>}
    </Menubar.Item>
  )
}

interface ChoiceProps extends ItemProps {
  checked: boolean
  /** Set for one of several choices that exclude each other. */
  radio?: boolean
}

export function MenuChoice({ checked, radio, disabled, onSelect, children }: ChoiceProps) {
  const { choose } = use(MenuContext)
  return (
    <Menubar.CheckboxItem
      className="menu-item"
      role={radio ? 'menuitemradio' : 'menuitemcheckbox'}
      checked={checked}
      disabled={disabled}
      onSelect={() => choose(onSelect)}
    >
      {checked && <Check size={14} className="menu-check" aria-hidden />}
      {children}
    </Menubar.CheckboxItem>
  )
}

export function Submenu(props: { name: string; disabled?: boolean; children: ReactNode }) {
  return (
    <Menubar.Sub>
      <Menubar.SubTrigger className="menu-item" disabled={props.disabled}>
        {props.name}
        <ChevronRight size={14} aria-hidden />
      </Menubar.SubTrigger>
      <Menubar.SubContent className="menu submenu" loop alignOffset={-5} collisionPadding={8}>
        {props.children}
      </Menubar.SubContent>
    </Menubar.Sub>
  )
}

export const MenuSeparator = () => <Menubar.Separator className="menu-separator" />
