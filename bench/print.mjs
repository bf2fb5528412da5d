// Prints results as Markdown.
import { median } from './scenarios/measure.mjs';

const DRAWING = ['webawesome', 'material', 'lion', 'surveyjs'];

/** The figures to set against the best peer's. Without a list, every other library is a peer. */
const COMPARED = [
  ['phone fields-12', 'firstInputMs', ['surveyjs']],
  ['phone fields-12', 'firstInputMs', ['surveyjs'], 'formloom-server'],
  ['typing questions-200', 'p95Ms', ['surveyjs']],
  ['answering questions-200', 'warmMs'],
  ['engine flat-10000', 'createMs'],
  ['engine flat-10000', 'editMs'],
  ['engine flat-10000', 'heapMB'],
  ['engine table-10000', 'createMs'],
  ['engine table-10000', 'editMs'],
  ['engine table-10000', 'insertMs'],
  ['engine table-10000', 'heapMB'],
  ['schema rows-10000', 'warmMs', ['zod', 'zod-compiled', 'valibot']],
  ['schema rows-10000', 'steadyMs', ['zod', 'zod-compiled', 'valibot']],
  ['dom inputs-1000', 'mountMs', DRAWING],
  ['dom inputs-1000', 'keyToFrameMs', DRAWING],
];

const unique = (items) => [...new Set(items)];
const round = (value) => Number(value.toPrecision(3));
const nameOf = ({ suite, scenario }) => `${suite} ${scenario}`;

const valuesOf = (runs, name, lib, metric) =>
  runs
    .filter((run) => nameOf(run) === name && run.lib === lib)
    .flatMap(({ metrics }) => metrics[metric] ?? []);

function printTable(header, rows) {
  console.log();
  for (const cells of [header, header.map(() => '---'), ...rows])
    console.log(`| ${cells.join(' | ')} |`);
}

function summarise(values) {
  if (!values.length) return '–';
  const [min, max] = [Math.min(...values), Math.max(...values)].map(round);
  return min === max ? min : `${round(median(values))} (${min}–${max})`;
}

/** One table for each scenario, of medians with their ranges. */
export function printRuns(runs) {
  for (const name of unique(runs.map(nameOf))) {
    const own = runs.filter((run) => nameOf(run) === name);
    const metrics = unique(own.flatMap((run) => Object.keys(run.metrics)));
    const row = (lib) => [
      lib,
      own.findLast((run) => run.lib === lib).status,
      ...metrics.map((metric) => summarise(valuesOf(own, name, lib, metric))),
    ];
    printTable([name, 'status', ...metrics], unique(own.map(({ lib }) => lib)).map(row));
  }
}

export function printSizes(sizes) {
  const rows = Object.entries(sizes).map(([name, { eager, lazy }]) => [
    name,
    eager.toFixed(1),
    lazy.toFixed(1),
  ]);
  printTable(['kB, minified and gzipped', 'loaded at once', 'loaded on use'], rows);
}

export function printRatios(runs) {
  const rows = COMPARED.flatMap(([name, metric, peers, ours = 'formloom']) => {
    const figures = unique(runs.map(({ lib }) => lib))
      .map((lib) => ({ lib, figure: median(valuesOf(runs, name, lib, metric)) }))
      .filter(({ figure }) => !Number.isNaN(figure))
      .sort((a, b) => a.figure - b.figure);
    const own = figures.find(({ lib }) => lib === ours);
    const best = figures.find(({ lib }) => lib !== 'formloom' && (peers?.includes(lib) ?? true));
    if (!own || !best) return [];
    const ratio = round(best.figure / own.figure);

    return [
      [
        `${name} ${metric}, ${ours}`,
        round(own.figure),
        `${best.lib} ${round(best.figure)}`,
        `${ratio}×`,
      ],
    ];
  });
  if (rows.length) printTable(['figure', 'formloom', 'best peer', 'ratio'], rows);
}
