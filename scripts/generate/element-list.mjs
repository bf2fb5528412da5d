// Reads the one list of built-in elements, `src/elements/index.ts`, and holds it against the
// engine's types and the folders.
import { existsSync, readFileSync, readdirSync } from 'node:fs';

const TYPES = 'src/engine/definition/types';
const LIST = 'src/elements/index.ts';
const LATE_LIST = 'src/elements/form-field/late-controls.ts';
export const AUTO_ENTRY = 'src/auto.ts';
export const MAIN_ENTRY = 'src/index.ts';
/** The one tag that is no part of a form. It has an entry point of its own, and no bindings. */
export const BUILDER = 'form-builder';

const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');
const classOf = (tag) => tag.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const lineOf = (tag) => `export { ${classOf(tag)} } from './${tag}/element.js';`;

/** The tags in the list. Each is also the name of its folder. */
export const listedTags = () =>
  [...read(LIST).matchAll(/^export .* from '\.\/(form-[\w-]+)\/element\.js';$/gm)].map(
    ([, tag]) => tag,
  );

/** The tags that are defined on first use. */
export const lateTags = () =>
  [...read(LATE_LIST).matchAll(/import\('\.\.\/(form-[\w-]+)\/register\.js'\)/g)].map(
    ([, tag]) => tag,
  );

/** The text of `formloom`'s entry point. */
export function mainEntry() {
  // The root is defined first, so that the controls inside it find it when they are upgraded.
  const tags = new Set(['form-root', ...listedTags()]);
  for (const tag of lateTags()) tags.delete(tag);
  return [
    '// `formloom`: the engine, with the elements registered, apart from those that load on first use.',
    `// \`npm run generate\` writes this file from the list in ${LIST}.`,
    `import './elements/form-root/with-steps.js';`,
    ...[...tags].map((tag) => `import './elements/${tag}/register.js';`),
    '',
    `export * from './engine/index.js';`,
    '',
  ].join('\n');
}

/** The text of the entry point of `auto.js`. */
export function autoEntry() {
  const loaders = listedTags()
    .filter((tag) => /^form-(field-|review)/.test(tag) && tag !== 'form-field-text')
    .map(
      (tag) =>
        `  '${tag}': lazy(\n    () => import('./elements/${tag}/register.js'),\n    '${classOf(tag)}',\n  ),`,
    );
  return [
    '// `auto.js`: as `formloom.js`, but it loads a control only when the page has to draw it.',
    `// \`npm run generate\` writes this file from the list in ${LIST}.`,
    `import './elements/form-root/register.js';`,
    `import { FormFieldText } from './elements/form-field-text/element.js';`,
    `import { atHand, defineOnUse } from './elements/on-use.js';`,
    `import { lazy } from './support/lazy.js';`,
    '',
    '// prettier-ignore',
    'defineOnUse({',
    '  // Nearly every form has one, and many start with one.',
    `  'form-field-text': atHand('form-field-text', FormFieldText),`,
    ...loaders,
    '});',
    '',
    `export * from './engine/index.js';`,
    '',
  ].join('\n');
}

function* folderProblems(tag, listed) {
  const folder = `src/elements/${tag}`;
  const element = read(`${folder}/element.ts`);
  const register = read(`${folder}/register.ts`);
  if (!new RegExp(`@tag ${tag}\\s`).test(element)) {
    yield `Add ${folder}/element.ts, with the class ${classOf(tag)} and "@tag ${tag}" in its JSDoc.`;
  }
  if (!register.includes(`define('${tag}',`) || !register.includes(`'${tag}': ${classOf(tag)};`)) {
    yield `Add ${folder}/register.ts, which defines <${tag}> and adds it to HTMLElementTagNameMap. Copy that of form-field-toggle.`;
  }
  const [, type] = /^form-field-(.+)/.exec(tag) ?? [];
  if (type && element && !element.includes(`fieldType = '${type}'`))
    yield `Give ${classOf(tag)} the member "fieldType = '${type}'".`;
  if (!listed.includes(tag)) yield `Add this line to ${LIST}: ${lineOf(tag)}`;
}

/** What has been forgotten, each as a sentence that says what to add. */
export function* elementProblems(types) {
  for (const file of readdirSync(TYPES)) {
    const line = `from './${file.replace(/ts$/, 'js')}';`;
    const needsLine = file !== 'index.ts' && !file.includes('.test');
    if (needsLine && !read(`${TYPES}/index.ts`).includes(line))
      yield `Add this line to ${TYPES}/index.ts: export { … } ${line}`;
  }
  const listed = listedTags();
  const folders = readdirSync('src/elements').filter((name) => name.startsWith('form-'));
  for (const [type, { unseen, shape }] of Object.entries(types)) {
    const tag = shape === 'layout' ? `form-${type}` : `form-field-${type}`;
    if (unseen || folders.includes(tag)) continue;
    yield `The type "${type}" has no element. Add src/elements/${tag}/ with element.ts and register.ts.`;
  }
  for (const tag of folders) {
    const [, type] = /^form-field-(.+)/.exec(tag) ?? [];
    if (type && !Object.hasOwn(types, type)) {
      yield `<${tag}> has no type. Add "${type}" to ${TYPES}/index.ts.`;
    }
    yield* folderProblems(tag, listed);
  }
  if (read(AUTO_ENTRY) !== autoEntry()) yield `${AUTO_ENTRY} is stale. Run "npm run generate".`;
  if (read(MAIN_ENTRY) !== mainEntry()) yield `${MAIN_ENTRY} is stale. Run "npm run generate".`;
}
