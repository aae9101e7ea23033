export const STYLES = `
:host { all: initial; }
* { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }
aside, .launcher {
  position: fixed; top: 8px; right: 8px; z-index: 2147483647; color-scheme: dark; color: #dde3ee;
  font: 12px/1.5 system-ui, sans-serif; font-variant-numeric: tabular-nums;
  background: #12161ff2; border: 1px solid #2c3446; border-radius: 8px;
}
.launcher { opacity: 0.6; }
.launcher:hover { opacity: 1; }
aside {
  display: flex; flex-direction: column; gap: 8px; padding: 10px; box-shadow: 0 8px 30px #0008;
  width: min(380px, 100vw - 16px); max-height: calc(100dvh - 16px);
}
main, .panel { display: flex; flex-direction: column; gap: 6px; min-height: 0; }
.panel { height: 620px; }
header, nav, .field, .bar, .line, .legend { display: flex; gap: 4px; align-items: center; }
h1 { flex: 1; margin: 0; font-size: 13px; color: #6fe0b8; }
h2 { margin: 8px 0 3px; font-size: 11px; font-weight: 600; color: #93a0b8; }
p, i { margin: 0; color: #8490a8; font-style: normal; white-space: pre-wrap; }
i, b { flex: none; }
button { padding: 3px 9px; font: inherit; color: inherit; background: #232b3b; border: 0; border-radius: 5px; cursor: pointer; }
button:hover { background: #303b52; }
button.on { color: #0d1a16; background: #6fe0b8; }
nav { border-bottom: 1px solid #2c3446; }
nav button { flex: 1; color: #93a0b8; background: none; border-radius: 5px 5px 0 0; }
nav button.on { color: #fff; background: none; box-shadow: 0 2px #6fe0b8; }
input { min-width: 0; padding: 2px 6px; font: inherit; color: inherit; background: #0b0e15; border: 1px solid #2c3446; border-radius: 4px; accent-color: #6fe0b8; }
input:disabled { color: #8490a8; background: none; border-color: transparent; }
:focus-visible { outline: 1px solid #6fe0b8; outline-offset: -1px; }
.scroll { overflow: hidden auto; overscroll-behavior: contain; }
.panel > .scroll { flex: 1 1 0; }
.panel > .detail { flex-grow: 1.3; border-top: 1px solid #2c3446; }
.detail > p { padding-top: 6px; }
.name { flex: 1; overflow: hidden; text-align: left; text-overflow: ellipsis; white-space: nowrap; }
.fault { position: sticky; top: 0; padding: 4px 8px; color: #ffc9b3; background: #3d2119; border-radius: 5px; }
.fault:empty { display: none; }
canvas { display: block; width: 100%; background: #0b0e15; border-radius: 5px; }
.legend { gap: 12px; margin: 2px 0 6px; font-size: 11px; }
.legend u { color: #7392c9; text-decoration: none; }
.legend b { color: #6fe0b8; font-weight: 400; }
.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 4px; }
.tiles div { padding: 4px 7px; font-size: 11px; color: #93a0b8; background: #1b2230; border-radius: 5px; }
.tiles b { display: block; font-size: 14px; color: #fff; white-space: nowrap; }
.bar { gap: 8px; margin-bottom: 2px; padding: 1px 6px; border-radius: 3px; background: linear-gradient(90deg, #2b3d5e var(--share), #181e2a 0); }
.sheet { position: relative; overflow: hidden; }
.line { position: absolute; width: 100%; height: 22px; gap: 0; padding-right: 6px; border-radius: 4px; }
.line:hover { background: #1b2230; }
.line.on { background: #2b3d5e; }
.line button { padding: 2px 0; background: none; }
.fold { width: 18px; }
.field { margin-bottom: 2px; }
.field .name { flex: 0 0 104px; }
.field input:not([type='checkbox']) { flex: 1; width: 0; }
.chip { max-width: 100%; margin: 0 3px 3px 0; padding: 1px 7px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; vertical-align: top; }
.chip.scene:not(.on) { color: #f2c374; }
.graph { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 8px; text-align: center; overflow-wrap: anywhere; }
.graph .chip { display: block; width: 100%; }
`;
