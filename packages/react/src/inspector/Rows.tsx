import { useSyncExternalStore, type ReactElement, type Ref } from 'react'
import { Virtualizer, type VirtualizerHandle, type VirtualizerProps } from 'virtua'
import { ROW_HEIGHT } from './styles'

interface RowsProps extends Pick<VirtualizerProps, 'keepMounted' | 'onResize'> {
  count: number
  /** Stays empty where rows cannot be measured. */
  handle?: Ref<VirtualizerHandle>
  /** Renders one row, with a key. */
  children: (index: number) => ReactElement
}

const subscribeToNothing = () => () => {}
/** jsdom has neither. Many apps' tests stub the first, with one that never reports a size. */
const hasLayout = () => typeof ResizeObserver !== 'undefined' && 'scrollBy' in Element.prototype

/** The rows that are on screen. Where nothing can be measured, as in jsdom, it is all of them. */
export function Rows({ count, handle, children: renderRow, ...rest }: RowsProps): ReactElement {
  // A server renders for a browser, which can measure.
  const canMeasure = useSyncExternalStore(subscribeToNothing, hasLayout, () => true)
  if (!canMeasure) return <>{Array.from({ length: count }, (_, index) => renderRow(index))}</>
  return (
    <Virtualizer ref={handle} data={{ length: count }} itemSize={ROW_HEIGHT} {...rest}>
      {(_, index) => renderRow(index)}
    </Virtualizer>
  )
}
