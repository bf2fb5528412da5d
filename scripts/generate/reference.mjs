// The elements' tables as Markdown, for docs/elements.md and for the documentation site.
import { BUILDER } from './element-list.mjs';

const code = (text) => (text ? `\`${text.replace(/\s+/g, ' ').replaceAll('|', '\\|')}\`` : '');
const words = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const typeOf = ({ type }) => code(type?.text.replace(/\s*\| undefined$/, ''));
const named = ({ name, description }) => [code(name) || '(default)', words(description)];

const TABLES = [
  {
    title: 'Properties and attributes',
    head: ['Property', 'Attribute', 'Type', 'Meaning'],
    rows: ({ members }) =>
      members
        .filter(({ kind }) => kind === 'field')
        .map((it) => [
          code(it.name) + (it.readonly ? ' (read-only)' : ''),
          code(it.attribute),
          typeOf(it),
          words(it.description),
        ]),
  },
  {
    title: 'Methods',
    head: ['Method', 'Meaning'],
    rows: ({ members }) =>
      members
        .filter(({ kind }) => kind === 'method')
        .map(({ name, parameters = [], description }) => [
          code(`${name}(${parameters.map((it) => it.name).join(', ')})`),
          words(description),
        ]),
  },
  { title: 'Events', head: ['Event', 'When'], rows: ({ events }) => events.map(named) },
  { title: 'Slots', head: ['Slot', 'Use'], rows: ({ slots }) => slots.map(named) },
  { title: 'Parts', head: ['Part', 'What it is'], rows: ({ cssParts }) => cssParts.map(named) },
  { title: 'States', head: ['State', 'When'], rows: ({ cssStates }) => cssStates.map(named) },
  {
    title: 'Tokens',
    head: ['Token', 'Default', 'Use'],
    rows: ({ cssProperties = [] }) =>
      cssProperties.map((it) => [code(it.name), code(it.default), words(it.description)]),
  },
];

/** A row that more than this share of the controls have is said once, for every control. */
const SHARED_BY = 0.8;

const NO_MEANING =
  "A property with no meaning given is the [definition's](definitions.md) property of the same name, " +
  'for a control that has no model.';

const line = (cells) => `| ${cells.join(' | ')} |`;

export const isControl = ({ tagName }) => tagName.startsWith('form-field-');

const rankOf = ({ tagName }) => ({ 'form-root': -1, [BUILDER]: 1 })[tagName] ?? 0;

/** The elements that are not controls, with the root first and the builder last. */
export const containersOf = (elements) =>
  elements.filter((element) => !isControl(element)).sort((a, b) => rankOf(a) - rankOf(b));

/**
 * An element's tables. The rows of each are parted into the element's `own`, and those that are
 * `shared` by the controls among `elements`.
 */
export function tablesOf(element, elements) {
  const controls = isControl(element) ? elements.filter(isControl) : [];
  return TABLES.map(({ title, head, rows }) => {
    const linesOf = (one) => rows(one).map(line);
    const ofControls = controls.map(linesOf);
    const isShared = (text) =>
      ofControls.filter((lines) => lines.includes(text)).length > controls.length * SHARED_BY;
    const lines = linesOf(element);
    return {
      title,
      head,
      own: lines.filter((it) => !isShared(it)),
      shared: lines.filter(isShared),
    };
  });
}

/** The tables of what every control has, taken from one that overrides none of it. */
export const sharedTables = (elements) =>
  tablesOf(
    elements.find(({ tagName }) => tagName === 'form-field-range'),
    elements,
  ).filter(({ shared }) => shared.length);

export const markdownTable = (head, lines) =>
  [line(head), line(head.map(() => '---')), ...lines].join('\n');

/** The element reference, in which what all controls share is said once. */
export function reference(elements) {
  const section = (element) => [
    `## \`<${element.tagName}>\``,
    element.description,
    ...tablesOf(element, elements)
      .filter(({ own }) => own.length)
      .map(({ head, own }) => markdownTable(head, own)),
  ];
  return `${[
    '# Element reference',
    `\`npm run generate\` writes this page from \`custom-elements.json\`. ${NO_MEANING}`,
    ...containersOf(elements).flatMap(section),
    '## Every control',
    'Each `<form-field-TYPE>` has these, besides its own below.',
    ...sharedTables(elements).map(({ head, shared }) => markdownTable(head, shared)),
    ...elements.filter(isControl).flatMap(section),
  ].join('\n\n')}\n`;
}
