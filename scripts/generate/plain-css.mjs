// Makes `formloom.css` from the elements' own styles, so that a plain form from the server has their
// look and their layout. Each sheet is scoped to what stands for its elements, as a shadow root would.
import { transform } from 'esbuild';
import { tsImport } from 'tsx/esm/api';

/** The tags whose styles a stand-in takes. */
const FIELDS =
  'text textarea date picker checkbox toggle file action empty content group list'.split(' ');
const TAGS = [
  'root',
  'page',
  'section',
  'summary',
  'review',
  ...FIELDS.map((type) => `field-${type}`),
];

/** A strict page refuses a `style` attribute, so each number that a definition may give has a rule. */
const NUMBERS = [
  ['columns', '--_columns', 12],
  ['span', '--_span', 12],
  ['width', '--_characters', 60],
  ['min', '--_min', 20],
  ['max', '--_max', 40],
];

const classOf = (tag) => `form-${tag}`.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const sheetsIn = (styles) => [styles].flat(Infinity);

function outsideShadow(css) {
  return (
    css
      .replaceAll(':host(', ':scope:is(')
      .replaceAll(':host', ':scope')
      .replace(/:state\((\w+)\)/g, '[data-state~=$1]')
      .replaceAll('::slotted(', ':not(*):is(')
      // The id keeps the weight that the selector had.
      .replace(/#(input|label|hint|messages|title|content|month|year)\b/g, ':is([data-id=$1],#$1)')
  );
}

const numberRules = ([name, property, most]) =>
  Array.from(
    { length: most },
    (_, index) => `[data-formloom] [data-${name}='${index + 1}']{${property}:${index + 1}}`,
  ).join('');

export async function plainCss() {
  const load = (path) => tsImport(`../../src/${path}.ts`, import.meta.url);
  const [elements, { stepStyles }, { blockStyles }, { segmentStyles }, { plainStyles }] =
    await Promise.all(
      [
        'elements/index',
        'elements/form-root/step-styles',
        'elements/markdown/styles',
        'elements/form-field-date/box-styles',
        'theme/plain',
      ].map(load),
    );
  const late = {
    root: [stepStyles, blockStyles],
    'field-content': [blockStyles],
    'field-date': [segmentStyles],
  };
  const tagsBySheet = new Map();
  for (const tag of TAGS) {
    for (const { cssText } of sheetsIn([elements[classOf(tag)].styles, late[tag] ?? []])) {
      tagsBySheet.set(cssText, [...(tagsBySheet.get(cssText) ?? []), `[data-tag=form-${tag}]`]);
    }
  }
  // A sheet that more elements share is a base for the others, and so comes before them.
  const scoped = [...tagsBySheet]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([css, hosts]) => `@scope (${hosts}) to (:scope [data-tag] > *) {${outsideShadow(css)}}`);
  const css = [...scoped, plainStyles.cssText, ...NUMBERS.map(numberRules)].join('\n');
  return (await transform(css, { loader: 'css', minify: true })).code;
}
