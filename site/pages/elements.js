// A page for each element: its prose from docs/elements/, then its tables from the manifest. An
// overview stands for docs/elements.md.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import {
  containersOf,
  isControl,
  markdownTable,
  sharedTables,
  tablesOf,
} from '../../scripts/generate/reference.mjs';
import { BUILDER } from '../../scripts/generate/element-list.mjs';
import { cards } from '../render/cards.js';

const FOLDER = 'docs/elements';

const urlOf = ({ tagName }) => `/elements/${tagName}/`;

function tableSection({ title, head, own, shared }) {
  if (!own.length && !shared.length) return [];
  const folded = [
    `<details${own.length ? '' : ' open'}><summary>${title} that every control has (${shared.length})</summary>`,
    markdownTable(head, shared),
    '</details>',
  ];
  return [
    `### ${title}`,
    ...(own.length ? [markdownTable(head, own)] : []),
    ...(shared.length ? folded : []),
  ];
}

function elementPage(element, elements) {
  const { tagName, description } = element;
  const source = `${FOLDER}/${tagName}.md`;
  const prose = existsSync(source) ? readFileSync(source, 'utf8') : description;
  const registration = [
    'To register this element without all the others:',
    `\`\`\`js\nimport 'formloom/elements/${tagName}.js';\n\`\`\``,
  ];
  const markdown = [
    `# \`<${tagName}>\``,
    prose.replace(/^# .*/, ''),
    '## Reference',
    ...(tagName === BUILDER ? [] : registration),
    ...tablesOf(element, elements).flatMap(tableSection),
  ].join('\n\n');
  return { url: urlOf(element), title: `<${tagName}>`, label: tagName, source, markdown };
}

function overviewPage(elements) {
  const card = (element) => ({
    url: urlOf(element),
    title: `\`<${element.tagName}>\``,
    text: element.description.split(/(?<=\.)\s/)[0],
  });
  const markdown = [
    '# Elements',
    'Each element has a page with its examples, properties, events, slots and parts. The ' +
      '[tokens](/elements/form-root/#tokens) apply to all of them.',
    '## Forms and their layout',
    cards(containersOf(elements).map(card)),
    '## Controls',
    cards(elements.filter(isControl).map(card)),
    '## Every control',
    'Each `<form-field-TYPE>` has these, besides its own.',
    ...sharedTables(elements).flatMap(({ title, head, shared }) => [
      `### ${title}`,
      markdownTable(head, shared),
    ]),
  ].join('\n\n');
  return {
    url: '/elements/',
    title: 'Elements',
    label: 'Overview',
    source: `${FOLDER}.md`,
    markdown,
  };
}

export function elementPages(elements) {
  for (const file of existsSync(FOLDER) ? readdirSync(FOLDER) : []) {
    if (file.endsWith('.md') && !elements.some(({ tagName }) => file === `${tagName}.md`)) {
      throw new Error(`${FOLDER}/${file} is named for no element of custom-elements.json.`);
    }
  }
  const ordered = [...containersOf(elements), ...elements.filter(isControl)];
  return [overviewPage(elements), ...ordered.map((element) => elementPage(element, elements))];
}
