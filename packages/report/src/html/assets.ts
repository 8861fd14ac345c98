/** The page's own CSS. Its colours are the charts' variables, so the two change theme together. */
export const STYLE = `
:root{color-scheme:light dark}
body{--ink:var(--df-ink,#1c2330);--muted:var(--df-muted,#5a6475);--rule:var(--df-grid,#e6e9ee);--job:var(--df-job,#2f66c4);
--late:var(--df-late,#c4321f);--paper:var(--df-paper,#fff);margin:0;background:var(--paper);color:var(--ink);
font:15px/1.5 Inter,system-ui,-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif}
main{max-width:960px;margin:0 auto;padding:40px 16px 56px}
h1{font-size:28px;line-height:1.2;letter-spacing:-.02em;margin:0 0 10px}
h2{font-size:19px;letter-spacing:-.01em;margin:36px 0 6px;padding-top:24px;border-top:1px solid var(--rule)}
h3{font-size:15px;margin:24px 0 6px}
h1,p,td,th{overflow-wrap:break-word}
p{margin:6px 0;max-width:50em;text-wrap:pretty}
.lead{text-wrap:balance;font-size:18px;line-height:1.4}
.muted,footer{color:var(--muted)}
.pieces td{padding-top:0;font-size:12px;color:var(--muted)}
tr:has(+.pieces)>*{border:0;padding-bottom:0}
footer{margin-top:40px;font-size:13px}
.status{margin-top:14px;padding:2px 0 2px 12px;border-left:3px solid var(--df-wait,#a35f00)}
.optimal{border-color:var(--df-other,#0b7a6b)}
.infeasible{border-color:var(--late)}
.tag{font-size:12px;padding:1px 7px;border:1px solid var(--muted);border-radius:9px;color:var(--muted);white-space:nowrap}
.front{display:grid;grid-template-columns:minmax(0,4fr) minmax(0,5fr);gap:8px 32px;align-items:start;margin:16px 0}
figure{margin:16px 0;break-inside:avoid}
.front figure{margin:0;cursor:pointer}
svg{display:block;width:100%;height:auto}
.narrow{display:none}
table{border-collapse:collapse;width:100%;font-size:13.5px;font-variant-numeric:tabular-nums}
th,td{padding:7px 8px;text-align:left;vertical-align:baseline;border-bottom:1px solid var(--rule)}
thead th{font-size:12px;font-weight:600;color:var(--muted);vertical-align:bottom;border-color:var(--muted)}
tbody th{font-weight:500}
.points td.time,.points td.number,label{white-space:nowrap}
.jobs tbody th{min-width:9em}
@media screen{.jobs td.time{min-width:6.2em}.jobs td.lateness{min-width:6.5em}}
@media screen and (min-width:1000px){.scroll{width:max-content;min-width:100%;max-width:calc(50vw + 50% - 32px)}}
.choices{position:relative;max-height:350px;overflow-y:auto}
.choices thead th{position:sticky;top:0;background:var(--paper)}
.number,.time{text-align:right}
.points tbody tr{cursor:pointer}
.points td:last-child{width:55%;font-variant-numeric:normal}
.points tbody tr:hover,.points tr:has(:checked){background:color-mix(in srgb,var(--job) 10%,transparent)}
input{accent-color:var(--job);margin:0 4px 0 0;vertical-align:-2px}
.scroll{overflow-x:auto;margin-top:20px}
.lateness{padding-right:20px}
.late .lateness{color:var(--late);font-weight:600}
.machine,.loads td{white-space:nowrap}
.loads td:last-child{width:9.5em}
.load{float:left;width:6em;height:8px;margin-top:6px;background:linear-gradient(90deg,var(--job) var(--load),var(--rule) 0);print-color-adjust:exact}
.gap td{text-align:center;color:var(--muted);font-style:italic}
@media screen and (max-width:760px){.front{grid-template-columns:minmax(0,1fr)}.front figure{max-width:480px}}
@media screen and (max-width:620px){main{padding-top:24px}h1{font-size:23px}.wide{display:none}.narrow{display:block;max-width:440px}
.jobs th,.jobs td{white-space:nowrap}.points td:last-child{width:auto}}
@page{margin:14mm}
@media print{:root{color-scheme:light}body{font-size:10pt}main{padding:0;max-width:none}.screen{display:none}
h1{font-size:18pt}.lead{font-size:12pt}h2{font-size:13pt;margin-top:14pt;padding-top:10pt}h2,h3,h2+p{break-after:avoid}
tr,.front{break-inside:avoid}.front{gap:16px}table{font-size:8pt}thead th,.pieces td{font-size:7.5pt}th,td{padding:3px 5px}
.scroll{overflow:visible;break-inside:avoid}.choices{max-height:none;overflow:visible}footer{margin-top:12pt;font-size:8pt}}
`;

/** Shows the parts that belong to the picked point. Without scripts, the report stays on the point that it opens on. */
export const SCRIPT = `
const radios = [...document.querySelectorAll('input[name=point]')];
function pick(radio) {
  radio.checked = true;
  const [row, list] = [radio.closest('tr'), radio.closest('.choices')];
  list.scrollTop = Math.max(Math.min(list.scrollTop, row.offsetTop - 60), row.offsetTop + row.offsetHeight - list.clientHeight);
  for (const part of document.querySelectorAll('[data-of]')) part.hidden = part.dataset.of !== radio.value;
}
for (const radio of radios) {
  radio.addEventListener('change', () => pick(radio));
  radio.closest('tr').addEventListener('click', () => pick(radio));
}
for (const figure of document.querySelectorAll('.front figure')) {
  figure.addEventListener('click', (event) => {
    const svg = figure.querySelector('svg');
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const away = (radio) => Math.hypot(radio.dataset.x - at.x, radio.dataset.y - at.y);
    pick(radios.reduce((best, radio) => (away(radio) < away(best) ? radio : best)));
  });
}
addEventListener('pageshow', () => radios.filter((radio) => radio.checked).forEach(pick));
`;
