// The plain view's look. The colours are those of src/ui/theme.cpp.

const INKS = "text muted grid paper accent pass caution fail steel element second".split(" ");

const inks = INKS.map(
  (ink) => `.fill-${ink} { fill: var(--${ink}); } .stroke-${ink} { stroke: var(--${ink}); }`,
).join("");

const base = `
  --page: #f3f5f8; --paper: #fff; --inset: #edf0f4; --grid: #dfe4ea; --edge: #8591a1;
  --text: #17202c; --muted: #556172; --pass: #17753f; --caution: #955c00; --fail: #be2b22;
  --steel: #dde3eb; --element: #a9c6f0; --second: #7b3fb8;
  --tint: color-mix(in srgb, var(--accent) 10%, var(--paper));
  position: absolute; inset: 0; container-type: inline-size; color-scheme: light;
  font: 14px/1.4 Inter, system-ui, sans-serif; color: var(--text); background: var(--page);
  letter-spacing: normal; text-align: start; text-transform: none; white-space: normal;
  &.dark {
    --page: #11151b; --paper: #1a2029; --inset: #252d39; --grid: #2d3643; --edge: #647186;
    --text: #e6eaf0; --muted: #9ba7b7; --pass: #5bcb8f; --caution: #edb54e; --fail: #ff8a80;
    --steel: #364150; --element: #41689f; --second: #c89bf5; color-scheme: dark;
  }
  * { box-sizing: border-box; }
  h2, h3, p, ul, ol, dl, dd, figure { margin: 0; padding: 0; }
  h3, b, summary, legend { font-weight: 600; }
  h3 { font-size: 1em; }
  sub, sup { font-size: 0.75em; line-height: 0; }
  small, .hint, figcaption, .subject, .source, #footer { font-size: 12px; color: var(--muted); }
  .unseen, h2 { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  .pass { --tone: var(--pass); } .caution { --tone: var(--caution); } .fail { --tone: var(--fail); }
  .icon {
    flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.8;
    stroke-linecap: round; stroke-linejoin: round;
  }
  :focus-visible, .segments input:focus-visible + span {
    outline: 2px solid var(--accent); outline-offset: -2px;
  }
  button, summary {
    display: inline-flex; align-items: center; gap: 6px; min-height: 32px; padding: 4px 8px;
    border: 0; border-radius: 6px; font: inherit; text-align: start; cursor: pointer;
    color: var(--accent); background: none; list-style: none;
    &:hover { background: var(--inset); }
  }
  summary::-webkit-details-marker { display: none; }
  input:not([type]), select {
    width: 100%; min-width: 0; height: 32px; padding: 0 8px; border: 1px solid var(--edge);
    border-radius: 6px; font: inherit; color: inherit; background: var(--paper);
    &[aria-invalid] { border: 2px solid var(--fail); }
    @media (pointer: coarse) { font-size: 16px; height: 38px; }
  }
  ::placeholder { color: var(--muted); font-weight: 400; opacity: 1; }
  input[type] {
    flex: none; width: 18px; height: 18px; margin: 0; accent-color: var(--accent); outline-offset: 2px;
  }
  .error { margin-top: 4px; font-size: 12px; color: var(--fail); }
  .about { grid-column: 1 / -1; }
`;

const frame = `
  .body { position: relative; height: 100%; overflow: auto; scroll-padding-top: 48px; }
  .header, #tasks, #inputs { background: var(--paper); }
  .header {
    position: relative; z-index: 3; display: flex; align-items: start; gap: 4px; padding: 10px 12px;
  }
  .brand {
    display: flex; align-items: center; gap: 12px; height: 36px; margin-right: 8px; font-size: 18px;
    .icon { width: 28px; height: 28px; color: var(--accent); }
    span { display: none; }
  }
  .designation {
    position: relative; flex: 0 1 440px; margin-right: auto;
    .icon { position: absolute; left: 10px; top: 10px; color: var(--muted); }
    input { height: 36px; padding-left: 34px; font-weight: 600; background: var(--page); }
  }
  .menu {
    > summary { height: 36px; color: var(--muted); .icon { width: 20px; height: 20px; } }
    > div {
      position: absolute; right: 12px; top: 50px; display: grid; gap: 4px; min-width: 220px;
      padding: 8px; border: 1px solid var(--edge); border-radius: 8px; background: var(--paper);
      box-shadow: 0 8px 24px #0003;
    }
    fieldset { margin: 0; padding: 0; border: 0; }
    legend { padding: 4px 8px; font-size: 12px; color: var(--muted); }
    label { display: flex; align-items: center; gap: 8px; padding: 6px 8px; }
  }
  #notice, #strip { background: color-mix(in srgb, var(--tone, var(--accent)) 9%, var(--paper)); }
  #notice { display: flex; align-items: center; justify-content: space-between; padding: 4px 16px; }
  #notice p, .verdict, .error { overflow-wrap: anywhere; }
  #tasks {
    display: flex; flex-wrap: wrap; gap: 2px; padding: 0 6px 6px;
    button { flex: 1 0 76px; flex-direction: column; gap: 2px; font-size: 12px; color: var(--muted); }
    .icon { width: 21px; height: 21px; }
    [aria-current] { font-weight: 600; color: var(--accent); background: var(--tint); }
  }
  #strip {
    position: sticky; top: 0; z-index: 2; display: flex; width: 100%; padding: 8px 14px;
    border-radius: 0; font-weight: 600; color: var(--tone, var(--accent));
  }
  #inputs, #results { position: relative; padding: 12px; }
  #inputs { border-bottom: 1px solid var(--grid); }
  @container (width >= 700px) {
    .body > div {
      position: relative; display: grid; height: 100%;
      grid-template: auto auto minmax(0, 1fr) / auto clamp(300px, 28%, 380px) minmax(0, 1fr);
    }
    .header, #notice { grid-column: 1 / -1; border-bottom: 1px solid var(--grid); }
    .body > :not([data-compact]) .brand { width: 166px; padding-left: 20px; span { display: block; } }
    #tasks, #inputs, #results { grid-row: 3; overflow: auto; }
    #tasks, #inputs { border: solid var(--grid); border-width: 0 1px 0 0; }
    #tasks { flex-flow: column; width: 92px; padding: 6px; button { flex: none; padding: 9px 0; } }
    #inputs { grid-column: 2; padding: 16px; }
    #results { grid-column: 3; padding: 18px; scrollbar-gutter: stable; > * { max-width: 1280px; } }
    #strip { position: absolute; grid-area: 3 / 2 / 4 / 3; &:not(:focus) { clip-path: inset(50%); } }
  }
`;

const form = `
  #inputs h3 { margin: 14px 0 8px; padding-top: 14px; border-top: 1px solid var(--grid); }
  #inputs :is(h2, #pages, #examples, #stand_in) + h3 { margin-top: 0; padding-top: 0; border: 0; }
  #pages, #examples, #stand_in { margin-bottom: 14px; }
  #examples {
    border: 1px solid var(--edge); border-radius: 6px;
    button, summary { display: flex; width: 100%; }
    summary { flex-direction: row-reverse; justify-content: space-between; color: inherit; }
  }
  details[open]:not(.menu) > summary .icon { rotate: 180deg; }
  .segments {
    display: flex; flex-wrap: wrap; gap: 2px; padding: 2px; border-radius: 8px; background: var(--inset);
    > * { position: relative; flex: auto; }
    input[type] { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: pointer; }
    button, span {
      display: block; min-height: 0; padding: 5px 6px; border-radius: 6px; font-size: 13px;
      text-align: center; color: var(--muted);
    }
    [aria-current], :checked + span {
      font-weight: 600; color: var(--text); background: var(--paper); box-shadow: 0 0 0 1px var(--edge);
      @media (forced-colors: active) { text-decoration: underline; }
    }
  }
  .set, .row { margin-bottom: 8px; }
  .set > b { font-size: 12px; color: var(--muted); }
  .row {
    display: grid; grid-template-columns: 1fr 44%; align-items: center; column-gap: 8px;
    &:has(> .ends) { grid-template-columns: 1fr 54%; }
    &:has(> [type]) { grid-template-columns: auto 1fr; min-height: 28px; > [type] { order: -1; } }
  }
  .row small:not(:empty) { white-space: nowrap; &::before { content: "("; } &::after { content: ")"; } }
  #inputs button[data-icon] { display: flex; }
  .about .hint { margin: 2px 0 4px; }
  .ends { display: flex; gap: 6px; }
  .ticks {
    display: flex; flex-wrap: wrap; column-gap: 16px;
    label { display: flex; align-items: center; gap: 8px; min-height: 28px; }
  }
  .bar { display: flex; align-items: center; grid-column: 1 / -1; b { flex: 1; font-size: 13px; } }
  .item {
    display: grid; grid-template-columns: repeat(auto-fit, minmax(110px, 1fr)); column-gap: 8px;
    margin-bottom: 8px; padding: 0 10px 2px; border: 1px solid var(--grid); border-radius: 8px;
    .row { font-size: 13px; }
    .row:not(:has(> [type])) { grid-template: 1fr auto auto / 1fr; align-items: end; }
    .row:has(> [type], .error, .hint) { grid-column: 1 / -1; }
    .bar { margin-right: -8px; }
  }
  #order_code { font-size: 18px; font-weight: 600; color: var(--accent); overflow-wrap: anywhere; }
  .code { display: grid; gap: 4px; margin-top: 12px; span { font-size: 12px; color: var(--muted); } }
  .actions { display: flex; flex-wrap: wrap; gap: 8px; margin-top: 18px; }
  .actions button, .suggestions button { padding: 4px 12px; border: 1px solid; }
  button.primary { border: 0; color: var(--paper); background: var(--accent); outline-offset: 2px; }
`;

const results = `
  #results > :not(h2) { margin-bottom: 12px; }
  #results section, .keys > div, .working {
    min-width: 0; padding: 14px 16px; border: 1px solid var(--grid); border-radius: 10px;
    background: var(--paper);
  }
  #results h3 { margin-bottom: 8px; }
  #results .verdict {
    padding: 0; border: 0; background: none;
    h3 { display: flex; align-items: center; gap: 12px; margin: 0; font-size: 18px; }
    &:is(.pass, .caution, .fail) {
      padding: 14px 16px 14px 52px; border: 1px solid color-mix(in srgb, var(--tone) 35%, var(--paper));
      background: color-mix(in srgb, var(--tone) 7%, var(--paper));
      h3 { margin-left: -36px; color: var(--tone); }
    }
    h3 .icon { width: 24px; height: 24px; }
    p { margin-top: 4px; }
    li button { display: block; margin-left: -8px; color: inherit; text-decoration: underline; }
  }
  #results #packs {
    p:first-child { font-weight: 600; }
    progress { display: block; width: 100%; margin-top: 8px; accent-color: var(--accent); }
    h3 { display: flex; align-items: center; gap: 12px; font-size: 18px; color: var(--tone); }
    h3 .icon { width: 24px; height: 24px; }
    button { margin-top: 12px; padding: 4px 12px; }
    &.caution {
      border-color: color-mix(in srgb, var(--tone) 35%, var(--paper));
      background: color-mix(in srgb, var(--tone) 7%, var(--paper));
    }
  }
  .verdict ul, .checks ul, .working ol { list-style: none; }
  .wide { grid-column: 1 / -1; }
  .keys, .figures, .groups {
    display: grid; gap: 12px;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, max(344px, 40%)), 1fr));
  }
  .keys {
    grid-template-columns: repeat(auto-fit, minmax(148px, 1fr));
    dt { font-size: 12px; color: var(--muted); }
    dd { font-size: 20px; font-weight: 600; overflow-wrap: anywhere; }
    .origin { display: block; font-weight: 400; }
  }
  .origin { color: var(--caution); }
  figure svg { display: block; max-width: 100%; height: auto; overflow: visible; }
  circle[data-bearing] { cursor: pointer; &:hover { stroke: var(--text); } }
  figcaption { margin-top: 8px; }
  .group dl > div, .working li, tbody tr { border-top: 1px solid var(--grid); }
  .group dl > div { display: flex; justify-content: space-between; gap: 12px; padding: 5px 0; }
  .group dt, .notes li { color: var(--muted); }
  .group dd { flex: none; max-width: 60%; text-align: end; }
  .checks li { display: flex; gap: 8px; padding: 3px 0; b { flex: 0 0 62px; color: var(--tone); } }
  .notes li { margin: 4px 0 0 18px; }
  .working summary { display: flex; margin: -6px -8px; font-weight: 600; color: inherit; }
  .working li { margin-top: 10px; padding-top: 10px; overflow-wrap: anywhere; b { font-size: 12px; } }
  .scroll { overflow-x: auto; }
  table { width: 100%; border-collapse: collapse; font-size: 1em; font-variant-numeric: tabular-nums; }
  th, td { padding: 6px 8px; font-weight: 400; text-align: start; }
  .number { text-align: end; white-space: nowrap; }
  thead th {
    font-size: 12px; font-weight: 600; color: var(--muted); vertical-align: top;
    small { display: block; font-weight: 400; }
    button { display: inline-block; min-height: 0; padding: 0; color: inherit; text-align: inherit; }
    button small:empty::before { content: "\\a0"; }
    .icon { width: 12px; height: 12px; vertical-align: -2px; }
  }
  tbody th:has(button) { padding: 0; white-space: nowrap; > * { vertical-align: middle; } }
  tbody th input[type] { margin: 0 4px; }
  tbody button { font-weight: 600; }
  tr:has([aria-current]) { background: var(--tint); }
`;

export const styles = new CSSStyleSheet();
styles.replaceSync(`.plain { ${base} ${frame} ${form} ${results} ${inks} }`);
