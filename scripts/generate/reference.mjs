const code = (text) => (text ? `\`${text.replace(/\s+/g, ' ').replaceAll('|', '\\|')}\`` : '');
const words = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const typeOf = ({ type }) => code(type?.text.replace(/\s*\| undefined$/, ''));
const named = ({ name, description }) => [code(name) || '(default)', words(description)];

const TABLES = [
  {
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
    head: ['Method', 'Meaning'],
    rows: ({ members }) =>
      members
        .filter(({ kind }) => kind === 'method')
        .map(({ name, parameters = [], description }) => [
          code(`${name}(${parameters.map((it) => it.name).join(', ')})`),
          words(description),
        ]),
  },
  { head: ['Event', 'When'], rows: ({ events }) => events.map(named) },
  { head: ['Slot', 'Use'], rows: ({ slots }) => slots.map(named) },
  { head: ['Part', 'What it is'], rows: ({ cssParts }) => cssParts.map(named) },
  { head: ['State', 'When'], rows: ({ cssStates }) => cssStates.map(named) },
  {
    head: ['Token', 'Default', 'Use'],
    rows: ({ cssProperties = [] }) =>
      cssProperties.map((it) => [code(it.name), code(it.default), words(it.description)]),
  },
];

const line = (cells) => `| ${cells.join(' | ')} |`;

function tables(element, keep) {
  return TABLES.flatMap(({ head, rows }, index) => {
    const lines = rows(element)
      .map(line)
      .filter((text) => keep(text, index));
    return lines.length ? [line(head), line(head.map(() => '---')), ...lines].join('\n') : [];
  });
}

/** The element reference, in which what all controls share is said once. */
export function reference(elements) {
  const controls = elements.filter(({ tagName }) => tagName.startsWith('form-field-'));
  const isShared = (text, index) =>
    controls.filter((control) => TABLES[index].rows(control).map(line).includes(text)).length >
    controls.length * 0.8;
  const section = (element) => [
    `## \`<${element.tagName}>\``,
    element.description,
    ...tables(element, (text, index) => !controls.includes(element) || !isShared(text, index)),
  ];
  return `${[
    '# Element reference',
    '`npm run generate` writes this page from `custom-elements.json`. A property with no meaning given is the ' +
      "[definition's](definitions.md) property of the same name, for a control that has no model.",
    ...elements
      .filter((element) => !controls.includes(element))
      .sort((a, b) => (b.tagName === 'form-root') - (a.tagName === 'form-root'))
      .flatMap(section),
    '## Every control',
    'Each `<form-field-TYPE>` has these, besides its own below.',
    ...tables(
      controls.find(({ tagName }) => tagName === 'form-field-range'),
      isShared,
    ),
    ...controls.flatMap(section),
  ].join('\n\n')}\n`;
}
