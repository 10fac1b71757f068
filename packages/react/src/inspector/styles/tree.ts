import { ROW_HEIGHT } from './entries'

const LANE = 16
const MIDDLE = ROW_HEIGHT / 2

/** A branch bends off the thread of its parent into the next lane. */
export const treeStyles = /* css */ `
.bsi .bsi-branch { position: relative; visibility: visible; pointer-events: auto; }
.bsi .bsi-branch .bsi-jump { padding-inline-start: calc(34px + var(--bsi-depth) * ${LANE}px); }
.bsi .bsi-branch .bsi-label { color: var(--bsi-muted); }
.bsi .bsi-branch [aria-disabled] { cursor: default; }
.bsi .bsi-lanes { position: absolute; inset: 0; display: flex; padding-inline: 16px; pointer-events: none; }
.bsi .bsi-lanes > span { position: relative; width: ${LANE}px; }
.bsi [data-thread] { border-inline-start: 2px solid var(--bsi-lane); }
.bsi [data-thread='applied'] { border-color: var(--bsi-accent); }
.bsi [data-thread='undone'] { border-inline-start-style: dotted; }
.bsi .bsi-lanes > :nth-last-child(2)::before {
  content: '';
  position: absolute;
  inset-inline-start: 0;
  box-sizing: border-box;
  width: ${LANE}px;
  height: ${MIDDLE + 1}px;
  border: 0 solid var(--bsi-lane);
  border-inline-start-width: 2px;
  border-bottom-width: 2px;
  border-end-start-radius: 12px;
}
.bsi .bsi-lanes > [data-thread]:nth-last-child(2)::before { inset-inline-start: -2px; }
.bsi .bsi-lanes > [data-thread='applied']::after {
  content: '';
  position: absolute;
  inset-block: 0;
  inset-inline-start: -2px;
  border-inline-start: inherit;
}
.bsi .bsi-lanes[data-straight] > :nth-last-child(2)::before { content: none; }
.bsi .bsi-tip::before {
  content: '';
  position: absolute;
  inset-block: ${MIDDLE}px calc(100% - ${MIDDLE}px);
  border-inline-start: 2px solid var(--bsi-lane);
}
.bsi [data-straight] > .bsi-tip::before { top: 0; }
.bsi .bsi-tip[data-goes-on]::before { bottom: 0; }
.bsi .bsi-tip::after {
  content: '';
  position: absolute;
  top: ${MIDDLE - 5}px;
  inset-inline-start: -4px;
  border: 5px solid var(--bsi-muted);
  border-radius: 50%;
}

.bsi .bsi-checkpoints { display: flex; flex-wrap: wrap; gap: 3px; padding-block: 2px; }
.bsi .bsi-checkpoints .bsi-badge { max-width: 100%; padding-inline-start: 3px; }
.bsi .bsi-checkpoints .bsi-badge, .bsi .bsi-entry .bsi-checkpoints .bsi-label {
  color: var(--bsi-accent);
  font-style: normal;
}
`
