// Imports point one way, types and `import()` included. docs/architecture.md draws the same layers.

/**
 * From the top down. A folder may import from the rows below it, and not from its neighbours in a
 * row.
 */
const LAYERS = [
  ['frameworks', 'builder'],
  ['server'],
  ['elements'],
  ['plain', 'theme', 'keeping', 'spreadsheet', 'json-schema', 'lint', 'surveyjs'],
  ['formatters'],
  ['engine/api', 'engine/validate'],
  ['engine/live'],
  ['engine/evaluate'],
  ['engine/store'],
  ['engine/definition'],
  ['engine/rules'],
  ['engine/expression'],
  ['engine/path', 'i18n'],
  ['support'],
];

/** The same, inside `elements`. A tag's folder may import from another's, short of a cycle. */
const ELEMENT_LAYERS = [
  ['elements/form-[^/]+', 'elements/testing'],
  ['elements/popup', 'elements/scrolling', 'elements/takeover'],
  ['elements/control'],
  ['elements/container'],
  ['elements/model'],
  ['elements/shared'],
  ['elements/strings', 'elements/markdown'],
];

const rulesFor = (layers) =>
  layers.flatMap((row, level) =>
    row.flatMap((folder) => {
      const notBelow = layers
        .slice(0, level + 1)
        .flat()
        .filter((other) => other !== folder);
      if (!notBelow.length) return [];
      return {
        name: 'imports-point-down',
        severity: 'error',
        from: { path: `^src/${folder}/` },
        to: { path: notBelow.map((other) => `^src/${other}/`) },
      };
    }),
  );

export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-missing-module',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true, path: '^\\.' },
    },
    ...rulesFor(LAYERS),
    ...rulesFor(ELEMENT_LAYERS),
    {
      name: 'no-lit-on-a-server',
      severity: 'error',
      from: { path: '^src/server/index' },
      to: { path: '(^|node_modules/)@?lit', reachable: true },
    },
    {
      name: 'no-dom-below-the-elements',
      severity: 'error',
      from: { pathNot: '^src/(elements|theme|frameworks|builder)/' },
      to: { path: '(^|node_modules/)@?lit' },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: ['\\.test(-d)?\\.ts$', '/test-\\w+\\.ts$'] },
  },
};
