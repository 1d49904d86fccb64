import type { Series } from '@ballast/analysis';
import { chartsOf, headlinesOf, modelsIn } from '@ballast/capital';
import { type CapitalGraph, describeNotice, type IsoDate, type NamedNode } from '@ballast/core';
import { display } from '../display';
import { byPage, DISCLAIMER, type Subject } from '../subject';
import { barChart, drawn } from './charts';
import { Markup, markup } from './markup';

const STYLE = new Markup(`
body { font: 10pt/1.4 system-ui, sans-serif; color: #1b1f24; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 18pt; margin: 0; } h2 { font-size: 11pt; margin: 1.6em 0 0.4em; break-after: avoid; }
h1, li, td, th { overflow-wrap: anywhere; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 2px 6px; border-bottom: 1px solid #dde1e6; text-align: left; vertical-align: top; font-weight: normal; }
th { width: 48%; } td:first-of-type { width: 18%; text-align: right; font-variant-numeric: tabular-nums; }
td:last-child, header p, footer { color: #57606a; font-size: 8.5pt; }
tr, figure { break-inside: avoid; }
.charts { display: grid; grid-template-columns: 1fr 1fr; gap: 1.2rem; margin-top: 1.5rem; } figure { margin: 0; }
figcaption { font-weight: 600; margin-bottom: 0.3em; } svg { font-size: 12px; } rect { fill: #35618f; }
rect.light { fill: #93abc6; } line { stroke: #8c959f; }
polyline { fill: none; stroke: #35618f; stroke-width: 2; }
footer { margin-top: 2rem; }
@page { margin: 16mm; } @media print { body { margin: 0; padding: 0; } }`);

/** At the report's own date the graph is used: the series has the latest revision, which may be another. */
const trendChart = (series: Series, ownDate: IsoDate, graph: CapitalGraph) =>
  barChart(
    series.label,
    series.points.map((point) => {
      const { value = null, isReported } = (point.asOf === ownDate ? graph.figure(series.key) : point) ?? {};
      return { value, unit: series.unit, label: `${point.asOf}${isReported ? ', reported' : ''}` };
    }),
  );

function row(figure: NamedNode): Markup {
  const isUnconfirmed = figure.mark === 'unconfirmed' || figure.mark === 'assumption';
  const facts = [figure.source, figure.isEntered && 'entered', figure.unit === 'grade' && figure.note];
  const remark = figure.missing?.join(' ') ?? facts.filter(Boolean).join('; ');
  return markup`<tr><th scope="row">${figure.label}${isUnconfirmed && ' †'}</th><td>${display(figure)}</td><td>${remark}</td></tr>`;
}

const table = (figures: readonly NamedNode[]): Markup => markup`<table>${figures.map(row)}</table>`;

/** Each line's own factor would add a row for every line of the form, used or not. */
function isShown({ value, unit, section, page }: NamedNode): boolean {
  const isFactorOfLine = unit === 'factor' && section !== page;
  return unit === 'grade' || (value !== '0' && !isFactorOfLine);
}

/** One page that needs no script and no other file. Empty lines are left out. */
export function htmlReport({ name, asOf, rules, graph, warnings, history = [] }: Subject): string {
  const pages = [...byPage(graph.lines.filter(isShown))].filter(([, figures]) =>
    figures.some(({ value, unit }) => value !== null && unit !== 'factor'),
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}: capital as of ${asOf}</title><style>${STYLE}</style></head><body>
<header><h1>${name}</h1><p>Capital as of ${asOf}, under rule set ${rules}, in dollars</p></header><main>
${table(headlinesOf(graph))}
<div class="charts">${history.map((series) => trendChart(series, asOf, graph))}${modelsIn(graph).flatMap((model) => chartsOf(graph, model).map(drawn))}</div>
${warnings.length > 0 && markup`<h2>Notes and warnings</h2><ul>${warnings.map((warning) => markup`<li>${describeNotice(warning)}</li>`)}</ul>`}
${pages.map(([path, figures]) => markup`<h2>${graph.document.sections[path] ?? path}</h2>${table(figures)}\n`)}
</main><footer>† Relies on a factor that is unconfirmed or assumed. ${DISCLAIMER}</footer></body></html>
`.text;
}
