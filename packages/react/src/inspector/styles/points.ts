/** The panes keep their height, so that no row moves under the pointer. */
export const pointStyles = /* css */ `
.bsi .bsi-preview { display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px; margin: 0; text-align: center; }
.bsi .bsi-panel > .bsi-preview { padding: 8px 10px 6px; border-top: 1px solid var(--bsi-border); }
.bsi .bsi-picture {
  height: var(--backstitch-preview-height, 120px);
  overflow: hidden;
  border: 1px solid var(--bsi-border);
  border-radius: var(--bsi-radius);
  text-align: start;
}
.bsi .bsi-pair { display: grid; grid-template-columns: 1fr 1fr; gap: 6px; }
.bsi .bsi-pair .bsi-picture { height: calc(var(--backstitch-preview-height, 120px) * 0.66); }
.bsi .bsi-comparison {
  position: relative;
  display: grid;
  flex: 1 1 280px;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 8px;
  min-height: 0;
  padding: 8px 10px;
  overflow: hidden auto;
  border-top: 1px solid var(--bsi-border);
  overflow-wrap: anywhere;
  scrollbar-width: thin;
  contain: size;
}
.bsi .bsi-comparison > p > .bsi-meta { display: block; }
.bsi .bsi-button[aria-pressed='true'] {
  border-color: var(--bsi-accent);
  background: var(--bsi-accent);
  color: var(--bsi-background);
}
.bsi .bsi-jump[aria-pressed='true'] .bsi-dot {
  display: grid;
  place-content: center;
  width: 20px;
  height: 20px;
  margin: -5px;
  border: 0;
  border-radius: 5px;
  outline: 0;
  background: var(--bsi-accent);
  color: var(--bsi-background);
}
`
