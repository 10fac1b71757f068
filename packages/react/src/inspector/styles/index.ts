import { entryStyles } from './entries'
import { frameStyles } from './frame'
import { pointStyles } from './points'
import { treeStyles } from './tree'

export { ROW_HEIGHT } from './entries'

/** A string rather than a CSS file, so that the inspector needs no import and no bundler set-up. */
export const styles = frameStyles + entryStyles + treeStyles + pointStyles
