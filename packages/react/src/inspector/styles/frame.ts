/** The theme, the controls, and everything around the list. */
export const frameStyles = /* css */ `
.bsi {
  --bsi-background: var(--backstitch-background, light-dark(#ffffff, #1b1d22));
  --bsi-text: var(--backstitch-text, light-dark(#1d2128, #e7e9ee));
  --bsi-muted: var(--backstitch-muted, light-dark(#59616e, #a3aab8));
  --bsi-border: var(--backstitch-border, light-dark(#dcdfe5, #363a44));
  --bsi-accent: var(--backstitch-accent, light-dark(#3353d1, #93abff));
  --bsi-added: var(--backstitch-added, light-dark(#116932, #74d898));
  --bsi-removed: var(--backstitch-removed, light-dark(#b02320, #ff9d96));
  --bsi-warning: var(--backstitch-warning, light-dark(#855200, #f0c063));
  --bsi-radius: var(--backstitch-radius, 6px);
  --bsi-mono: var(--backstitch-font-mono, ui-monospace, Menlo, Consolas, monospace);
  --bsi-lane: color-mix(in srgb, var(--bsi-muted) 60%, var(--bsi-background));
  --bsi-tint: color-mix(in srgb, var(--bsi-text) 5%, var(--bsi-background));
}
/* Without specificity, so that any class of the app's can set the size. */
:where(.bsi) {
  position: relative;
  display: flex;
  flex-direction: column;
  height: 100%;
  min-width: 0;
  min-height: 0;
  background: var(--bsi-background);
  color: var(--bsi-text);
  font: var(--backstitch-font-size, 13px) / 1.35 var(--backstitch-font, system-ui, sans-serif);
  text-align: start;
}
.bsi[data-color-scheme='system'] { color-scheme: light dark; }
.bsi[data-color-scheme='light'] { color-scheme: light; }
.bsi[data-color-scheme='dark'] { color-scheme: dark; }

/* What is in a picture is the app's, and keeps the app's styles. */
.bsi, .bsi :where(:not(.bsi-picture *)) { box-sizing: border-box; }
.bsi :where(p, ul, li, dl, dt, dd, button, input, select, code):where(:not(.bsi-picture *)) {
  margin: 0;
  padding: 0;
  border: 0;
  border-radius: 0;
  background: none;
  color: inherit;
  font: inherit;
  list-style: none;
}
.bsi :where(button) { cursor: pointer; }
.bsi code:where(:not(.bsi-picture *)) { font: 0.9em var(--bsi-mono); }
.bsi :focus-visible { outline: 2px solid var(--bsi-accent); outline-offset: -2px; }
.bsi .bsi-muted { color: var(--bsi-muted); }
.bsi .bsi-strong { font-weight: 600; }
.bsi .bsi-unseen {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}

.bsi .bsi-icon {
  flex: none;
  width: 1.2em;
  height: 1.2em;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.75;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.bsi .bsi-field, .bsi .bsi-button {
  min-height: 28px;
  padding: 3px 8px;
  border: 1px solid var(--bsi-border);
  border-radius: var(--bsi-radius);
  background: var(--bsi-background);
}
.bsi .bsi-field { min-width: 0; text-overflow: ellipsis; }
.bsi .bsi-field::placeholder { color: var(--bsi-muted); opacity: 1; }
.bsi .bsi-field[aria-invalid='true'] { outline-color: var(--bsi-removed); }
.bsi .bsi-button { padding-inline: 10px; font-weight: 500; }
.bsi .bsi-button:hover { background: var(--bsi-tint); }
.bsi .bsi-button[aria-disabled='true'] { background: none; opacity: 0.5; cursor: default; }
.bsi .bsi-danger { border-color: currentColor; color: var(--bsi-removed); }
.bsi .bsi-icon-button {
  display: grid;
  flex: none;
  place-items: center;
  width: 32px;
  min-height: 28px;
  color: var(--bsi-muted);
}
.bsi .bsi-icon-button:hover { color: var(--bsi-text); }
.bsi .bsi-badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 2px;
  padding: 0 6px;
  border: 1px solid;
  border-radius: 1em;
  font-size: 0.82em;
  font-weight: 600;
  white-space: nowrap;
}

.bsi .bsi-header {
  display: flex;
  align-items: center;
  gap: 12px;
  padding-inline: 10px;
  border-bottom: 1px solid var(--bsi-border);
}
.bsi .bsi-header:empty, .bsi .bsi-footer:empty { display: none; }
.bsi .bsi-tabs { display: flex; gap: 4px; margin-inline-end: auto; }
.bsi .bsi-tab { min-height: 40px; padding-inline: 6px; color: var(--bsi-muted); font-weight: 600; }
.bsi .bsi-tab[aria-selected='true'] {
  color: var(--bsi-text);
  box-shadow: inset 0 -2px var(--bsi-accent);
}
.bsi .bsi-scope { margin-block: 6px; }
.bsi .bsi-scope:only-child { flex: 1; }
.bsi .bsi-panel { display: flex; flex: 1 1 auto; flex-direction: column; min-height: 0; }
.bsi .bsi-search { display: flex; flex-wrap: wrap; justify-content: end; gap: 0 6px; padding: 8px 10px; }
.bsi .bsi-search input { flex: 1; width: 0; }
.bsi .bsi-search p { flex-basis: 100%; }
.bsi .bsi-search p:not(:empty) { padding: 6px 2px 0; }
/* The basis is the list's height in a parent that has none of its own. */
.bsi .bsi-body { position: relative; flex: 1 1 320px; min-height: 0; }
.bsi .bsi-list, .bsi .bsi-empty { position: absolute; inset: 0; overflow: hidden auto; }
.bsi .bsi-list { contain: strict; scrollbar-width: thin; }
.bsi .bsi-empty {
  display: grid;
  place-content: center;
  padding-inline: 32px;
  color: var(--bsi-muted);
  text-align: center;
  text-wrap: balance;
}

.bsi .bsi-scrubber, .bsi .bsi-footer {
  display: flex;
  align-items: center;
  gap: 6px 8px;
  padding: 8px 10px;
  border-top: 1px solid var(--bsi-border);
}
.bsi .bsi-scrubber + .bsi-footer { padding-top: 0; border-top: 0; }
.bsi .bsi-scrubber input { flex: 1; min-width: 0; height: 24px; accent-color: var(--bsi-accent); }
.bsi .bsi-place { color: var(--bsi-muted); font-variant-numeric: tabular-nums; text-align: end; }
.bsi .bsi-place::after { content: attr(data-widest); display: block; height: 0; overflow: hidden; }
.bsi .bsi-footer { flex-wrap: wrap; }
.bsi .bsi-limit { display: flex; align-items: center; gap: 6px; color: var(--bsi-muted); }
.bsi .bsi-limit input { width: 5em; color: var(--bsi-text); }
.bsi .bsi-check { display: flex; align-items: center; gap: 6px; min-height: 28px; }
.bsi .bsi-check input { accent-color: var(--bsi-accent); }
.bsi .bsi-pending { color: var(--bsi-warning); }
.bsi .bsi-clear { display: flex; align-items: center; gap: 6px; margin-inline-start: auto; }
.bsi .bsi-clear:has(.bsi-question) { flex-basis: 100%; }
.bsi .bsi-question { flex: 1; }
.bsi .bsi-footer > .bsi-question { flex-basis: 100%; order: 1; color: var(--bsi-removed); }

.bsi .bsi-outcome { outline: 0; }
.bsi .bsi-outcome[data-conflicts], .bsi .bsi-log-conflicts {
  border-inline-start: 3px solid var(--bsi-warning);
  background: color-mix(in srgb, var(--bsi-warning) 11%, var(--bsi-background));
  overflow-wrap: anywhere;
}
.bsi .bsi-outcome[data-conflicts] {
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: start;
  padding-block: 8px;
  padding-inline: 10px 2px;
}
.bsi .bsi-log-line { padding: 5px 12px; border-bottom: 1px solid var(--bsi-tint); }
.bsi .bsi-log-line .bsi-line > :not(.bsi-label) { flex: none; }
.bsi .bsi-log-conflicts { margin-block: 4px; padding: 4px 8px; }
`
