import type { TimelinePlugin } from '../../timeline'

/** A feature that is bundled only if the app imports it, as made by `checkpoints` and `branches`. */
export interface HistoryPlugin {
  readonly name: 'checkpoints' | 'branches'
  /** @internal */
  readonly onTimeline: TimelinePlugin
}
