/** Listeners and a timer that last as long as one gesture. */
export interface Watch {
  /** Hears an event anywhere in the page, before the app's handlers can stop it. */
  on<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void
  /** Runs `cleanUp` when the watch ends. */
  atEnd(cleanUp: () => void): void
  /** Ends the watch after a time, or with `null` no longer does. */
  endAfter(milliseconds: number | null): void
  end(): void
  hasEnded(): boolean
}

/** Not passive, or a listener could not hold back a `touchmove`. */
const FIRST_TO_HEAR = { capture: true, passive: false }

const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock']

/** Without a window, as on React Native, the watch hears nothing. */
export function startWatch(view: Window | undefined): Watch {
  const cleanUps: (() => void)[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  let hasEnded = false

  function end() {
    hasEnded = true
    clearTimeout(timer)
    for (const cleanUp of cleanUps.splice(0)) cleanUp()
  }

  return {
    on(type, listener) {
      view?.addEventListener(type, listener, FIRST_TO_HEAR)
      cleanUps.push(() => view?.removeEventListener(type, listener, FIRST_TO_HEAR))
    },
    atEnd: (cleanUp) => void cleanUps.push(cleanUp),
    endAfter(milliseconds) {
      clearTimeout(timer)
      if (milliseconds !== null) timer = setTimeout(end, milliseconds)
    },
    end,
    hasEnded: () => hasEnded,
  }
}

/**
 * Ends a watch once the browser is done with the input at hand. The last change of a gesture can
 * follow the event that ends it: Firefox sends `input` after `pointerup` and after `compositionend`.
 */
export function endAfterThisInput(watch: Watch): void {
  watch.endAfter(0)
  // A busy page serves new input before its timers.
  for (const type of ['pointerdown', 'keydown', 'compositionstart'] as const) {
    watch.on(type, watch.end)
  }
}

/** A modifier changes what a gesture does, as Shift keeps a drag straight. It starts nothing new. */
export function isModifier({ key }: KeyboardEvent): boolean {
  return MODIFIER_KEYS.includes(key)
}

/** Keeps an event from the app and from the browser's own response to it. */
export function swallow(event: Event): void {
  if (event.cancelable) event.preventDefault()
  event.stopPropagation()
}
