/** The height of a closed row in pixels. Rows are measured, so a larger font may exceed it. */
export const ROW_HEIGHT = 44

/** The rows hang on a thread: solid as far as the current point, dashed where they are undone. */
export const entryStyles = /* css */ `
/* virtua hides a row until it is measured and ignores the pointer just after a scroll. That would
   refuse the focus to a row that the keys have just reached, and swallow a quick second click. */
.bsi .bsi-entry { position: relative; visibility: visible; pointer-events: auto; }
.bsi .bsi-entry::before, .bsi .bsi-entry::after {
  content: '';
  position: absolute;
  inset-inline-start: 16px;
  border-inline-start: 2px solid var(--bsi-accent);
  pointer-events: none;
}
.bsi .bsi-entry::before { top: 0; height: ${ROW_HEIGHT / 2}px; }
.bsi .bsi-entry::after { top: ${ROW_HEIGHT / 2}px; bottom: 0; }
.bsi [data-state='undone']::before, .bsi .bsi-entry:not([data-state='applied'])::after {
  border-inline-start: 2px dotted var(--bsi-lane);
}
.bsi [data-end] > .bsi-entry[data-state]::after { border-inline-start: 2px solid var(--bsi-lane); }
.bsi [aria-posinset='1'] > .bsi-entry::before,
.bsi [data-last] > .bsi-entry::after,
.bsi [data-filtered] .bsi-entry::before,
.bsi [data-filtered] .bsi-entry::after { content: none; }

.bsi .bsi-row { display: flex; min-height: ${ROW_HEIGHT}px; }
.bsi .bsi-row:hover { background: var(--bsi-tint); }
.bsi [data-state='current'] > .bsi-row {
  background: color-mix(in srgb, var(--bsi-accent) 11%, var(--bsi-background));
}
.bsi .bsi-jump {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: stretch;
  justify-content: center;
  min-width: 0;
  padding-block: 4px;
  padding-inline: 34px 0;
  text-align: start;
}
.bsi .bsi-jump:only-child { padding-inline-end: 10px; }
.bsi .bsi-row .bsi-icon-button { width: 28px; height: ${ROW_HEIGHT}px; }
.bsi .bsi-dot {
  position: absolute;
  z-index: 1;
  top: ${ROW_HEIGHT / 2 - 5}px;
  inset-inline-start: 12px;
  width: 10px;
  height: 10px;
  border: 5px solid var(--bsi-accent);
  border-radius: 50%;
  background: var(--bsi-background);
}
.bsi [data-state='current'] .bsi-dot {
  outline: 2px solid var(--bsi-accent);
  outline-offset: 2px;
  box-shadow: 0 0 0 2px var(--bsi-background);
}
.bsi [data-state='undone'] .bsi-dot { border: 1.5px solid var(--bsi-muted); }
.bsi .bsi-line { display: flex; align-items: center; gap: 4px; }
.bsi .bsi-label, .bsi .bsi-meta { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.bsi .bsi-label { flex: 1; }
.bsi .bsi-meta { color: var(--bsi-muted); font-size: 0.88em; }
.bsi .bsi-facts { justify-content: space-between; gap: 8px; }
.bsi .bsi-size { flex: none; font-variant-numeric: tabular-nums; }
/* An undone row has no Revert button, and its size stays in the column all the same. */
.bsi [data-state='undone'] > [data-reverts] .bsi-size { margin-inline-end: 28px; }
.bsi [data-state='undone'] > [data-reverts] > :only-child .bsi-size { margin-inline-end: 18px; }
.bsi [data-state='current'] .bsi-label { font-weight: 600; }
.bsi [data-state='undone'] .bsi-label { color: var(--bsi-muted); font-style: italic; }
.bsi .bsi-saved { padding-inline-start: 3px; color: var(--bsi-added); }
.bsi .bsi-current {
  border-color: var(--bsi-accent);
  background: var(--bsi-accent);
  color: var(--bsi-background);
}
.bsi [aria-expanded='false'] .bsi-icon:dir(rtl) { rotate: 180deg; }
.bsi .bsi-icon-revert:dir(rtl) { scale: -1 1; }
.bsi [aria-expanded='true'] .bsi-icon { rotate: 90deg; }

.bsi .bsi-others { padding-block: 2px; }
.bsi .bsi-others p { position: relative; padding-block: 2px; padding-inline: 34px 10px; }
.bsi .bsi-other::before {
  content: '';
  position: absolute;
  z-index: 1;
  top: calc(50% - 3px);
  inset-inline-start: 14px;
  width: 6px;
  height: 6px;
  background: var(--bsi-muted);
  box-shadow: 0 0 0 2px var(--bsi-background);
  rotate: 45deg;
}

.bsi .bsi-details {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  padding-block: 0 12px;
  padding-inline: 34px 10px;
  overflow-wrap: anywhere;
}
.bsi .bsi-caption { margin-top: 6px; font-size: 0.88em; font-weight: 600; }
.bsi .bsi-change { display: grid; gap: 3px; padding: 6px 8px; background: var(--bsi-tint); }
.bsi .bsi-change { border-radius: var(--bsi-radius); }
.bsi li + li > .bsi-change { margin-top: 4px; }
.bsi .bsi-values { display: grid; grid-template-columns: auto 1fr; align-items: baseline; gap: 2px 8px; }
.bsi .bsi-values dt { color: var(--bsi-muted); font-size: 0.88em; overflow-wrap: normal; }
.bsi .bsi-values dd { font: 0.9em / 1.4 var(--bsi-mono); }
.bsi .bsi-old, .bsi-text del { color: var(--bsi-removed); }
.bsi .bsi-new, .bsi-text ins { color: var(--bsi-added); }
.bsi .bsi-text { white-space: pre-wrap; }
.bsi-text ins, .bsi-text del { background: color-mix(in srgb, currentColor 12%, transparent); }
.bsi-text ins { text-decoration: underline; }
.bsi-text del { text-decoration: line-through; }

@media (forced-colors: active) {
  .bsi .bsi-tab[aria-selected='true'] { text-decoration: underline; }
}
`
