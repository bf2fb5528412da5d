// One list feeds the gallery and the accessibility tests. Each example is a field's spec with a
// valid value.

/** The files of `formloom/themes/`. */
export const THEMES = ['bootstrap', 'govuk', 'ledger', 'material', 'meadow'];

const SIZES = ['Small', 'Medium', 'Large', { value: 'Huge', disabled: true }];
const FRUIT = Object.entries({
  Citrus: ['Lemon', 'Lime', 'Orange'],
  Stone: ['Cherry', 'Peach', 'Plum'],
}).flatMap(([group, names]) => names.map((value) => ({ value, group })));
const PARTS = Array.from({ length: 10_000 }, (_, index) => ({
  value: index + 1,
  label: `Part ${index + 1}`,
}));
const EUROS = { style: 'currency', currency: 'EUR' };
const ADDRESS = [
  { type: 'text', key: 'street', label: 'Street' },
  { type: 'text', key: 'city', label: 'City' },
];

const PROSE = `# Before you start

Read the [notice](#notice), and have *these* ready:

- a bill
- the code \`A1\`

> It takes ~~ten~~ five minutes.

---

| Zone | Fee |
| - | -: |
| A | 40 |`;

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

async function findParts({ query, value }) {
  await pause(query ? 400 : 0);
  return PARTS.filter((part) => (value ? part.value === value : part.label.includes(query))).slice(
    0,
    20,
  );
}

async function upload(_file, { progress, signal }) {
  for (let step = 1; step <= 10 && !signal.aborted; step++)
    await pause(200).then(() => progress(step / 10));
  return 'stored';
}

const example = (title, value, spec) => ({ title, value, spec });

export const EXAMPLES = [
  example('Text', 'demo@example.com', {
    type: 'text',
    label: 'Email',
    input: 'email',
    hint: 'We never share it.',
  }),
  example('Password', 'correct horse', {
    type: 'text',
    label: 'Password',
    input: 'password',
    counter: true,
    maxLength: 64,
  }),
  example('Prefix and suffix', 'formloom', {
    type: 'text',
    label: 'Site',
    prefix: 'https://',
    suffix: '.example',
  }),
  example('Mask', '04526-001', {
    type: 'text',
    label: 'Postcode',
    formatter: 'postcodeBR',
    placeholder: '00000-000',
  }),
  example('Typeahead', 'Lemon', { type: 'text', label: 'Flavour', suggestions: FRUIT }),
  example('Hidden label', 'forms', {
    type: 'text',
    label: 'Search',
    hideLabel: true,
    placeholder: 'Search',
  }),
  example('Textarea', 'It grows\nas you type.', {
    type: 'textarea',
    label: 'Notes',
    minRows: 2,
    maxRows: 6,
  }),
  example('Number', 3, {
    type: 'number',
    label: 'Guests',
    integer: true,
    min: 1,
    max: 12,
    spinner: true,
  }),
  example('Width in characters', 42, { type: 'number', label: 'Age', width: 3, suffix: 'years' }),
  example('Currency', 1234.5, {
    type: 'number',
    label: 'Price',
    format: EUROS,
    liveGrouping: true,
  }),
  example('Range', 0.4, {
    type: 'range',
    label: 'Volume',
    min: 0,
    max: 1,
    step: 0.05,
    format: { style: 'percent' },
  }),
  example('Checkbox', true, { type: 'checkbox', label: 'Send me news', hint: 'Once a month.' }),
  example('Tri-state checkbox', true, {
    type: 'checkbox',
    label: 'Has a licence',
    tristate: true,
    trueText: 'Yes',
    falseText: 'No',
  }),
  example('Toggle', true, {
    type: 'toggle',
    label: 'Notifications',
    trueText: 'On',
    falseText: 'Off',
  }),
  example('Radio group', 'Medium', { type: 'radio', label: 'Size', options: SIZES }),
  example('Options side by side', 'Yes', {
    type: 'radio',
    label: 'Do you drive?',
    hint: 'A provisional licence counts.',
    options: ['Yes', 'No'],
    inline: true,
  }),
  example('Picker', 'Peach', { type: 'picker', label: 'Fruit', options: FRUIT }),
  example('Multiple picker', ['Small', 'Large'], {
    type: 'picker',
    label: 'Sizes',
    options: SIZES,
    multiple: true,
  }),
  example('Searchable picker', 5000, {
    type: 'picker',
    label: 'Part',
    options: PARTS,
    searchable: true,
    hint: 'One of 10,000.',
  }),
  example('Chips', ['Lime', 'Plum'], {
    type: 'picker',
    label: 'Basket',
    options: FRUIT,
    searchable: true,
    multiple: true,
  }),
  example('Remote search', 731, {
    type: 'picker',
    label: 'Spare',
    options: findParts,
    searchable: true,
  }),
  example('Date', '2026-03-02', {
    type: 'date',
    label: 'Delivery',
    unavailable: [0, 6],
    hint: 'Weekdays only.',
  }),
  example('Time', '09:30', { type: 'date', label: 'Alarm', mode: 'time' }),
  example('Date and time', '2026-03-02T09:30', {
    type: 'date',
    label: 'Meeting',
    mode: 'datetime',
  }),
  example('Date in three boxes', '1980-03-27', {
    type: 'date',
    label: 'Date of birth',
    entry: 'parts',
    autocomplete: 'bday',
  }),
  example(
    'Date range',
    { from: '2026-03-02', to: '2026-03-06' },
    { type: 'date-range', label: 'Stay' },
  ),
  example('Stars', 4, { type: 'rating', label: 'Your stay' }),
  example('Scale', 8, {
    type: 'rating',
    label: 'Would you recommend us?',
    look: 'numbers',
    min: 0,
    max: 10,
    minText: 'Not at all',
    maxText: 'Certainly',
  }),
  example(
    'Matrix',
    { food: 'Good', room: 'Fair' },
    {
      type: 'matrix',
      label: 'How was it?',
      rows: [
        { value: 'food', label: 'Food', hint: 'Breakfast and dinner.' },
        { value: 'room', label: 'Room' },
      ],
      options: ['Poor', 'Fair', 'Good'],
    },
  ),
  example(
    'Matrix of checkboxes',
    { Monday: ['Morning', 'Evening'], Tuesday: [] },
    {
      type: 'matrix',
      label: 'When are you free?',
      rows: ['Monday', 'Tuesday'],
      options: ['Morning', 'Evening'],
      multiple: true,
    },
  ),
  example('Ranking', ['Speed', 'Price', 'Quality'], {
    type: 'ranking',
    label: 'Priorities',
    options: ['Price', 'Quality', 'Speed'],
  }),
  example('Ranking of the best two', ['Roads', 'Parks'], {
    type: 'ranking',
    label: 'Spending',
    options: ['Parks', { value: 'Libraries', hint: 'And museums.' }, 'Roads'],
    maxItems: 2,
  }),
  example('Signature', [{ name: 'signature.png', size: 5200, type: 'image/png' }], {
    type: 'signature',
    label: 'Signature',
  }),
  example('File', [{ name: 'receipt.pdf', size: 48_200, type: 'application/pdf' }], {
    type: 'file',
    label: 'Receipts',
    multiple: true,
    accept: 'image/*,.pdf',
    maxSize: 5_000_000,
    upload,
  }),
  example(
    'Rich text',
    '<p>Some <strong>bold</strong> words</p><ul><li><p>and a list</p></li></ul>',
    {
      type: 'rich-text',
      label: 'Story',
    },
  ),
  example('Action', 'A-1042', {
    type: 'action',
    label: 'Ticket',
    text: 'Take a number',
    run: () => pause(500).then(() => 'A-1043'),
  }),
  example(
    'Group',
    { street: '1 High Street', city: 'Leeds' },
    { type: 'group', label: 'Address', nullable: true, children: ADDRESS },
  ),
  example('List', ['Forms', 'Tables'], {
    type: 'list',
    label: 'Tags',
    item: { type: 'text', label: 'Tag' },
  }),
  example(
    'Table',
    [
      { item: 'Paper', count: 12, urgent: true },
      { item: 'Ink', count: 2, urgent: false },
    ],
    {
      type: 'table',
      label: 'Order',
      children: [
        { type: 'text', key: 'item', label: 'Item', required: true },
        { type: 'number', key: 'count', label: 'Count' },
        { type: 'checkbox', key: 'urgent', label: 'Urgent' },
      ],
    },
  ),
];

const advise = () => ({
  code: 'unusual',
  severity: 'warning',
  message: 'Check this: it is unusual',
});

/** What each state adds to a spec, and whether it has the example's value. */
const STATES = {
  Empty: [{}, false],
  Filled: [{}, true],
  Error: [{ required: true }, false],
  Warning: [{ rules: [advise] }, true],
  Disabled: [{ enabled: false }, true],
  'Read-only': [{ readonly: true }, true],
};

const fail = () => Promise.reject(new Error('the server is busy'));

/** Each set has a title, and a spec for each of its states. */
export const SETS = [
  ...EXAMPLES.map(({ title, spec, value }) => ({
    title,
    states: Object.entries(STATES).map(([name, [more, filled]]) => [
      name,
      { ...spec, ...more, default: filled ? value : undefined },
    ]),
  })),
  {
    title: 'Loading and static',
    states: [
      ['Loading', { type: 'deferred', label: 'Cover', load: () => new Promise(() => {}) }],
      ['Failed', { type: 'picker', label: 'Model', options: fail }],
      ['Wrong type', { type: 'number', label: 'Age', default: 'forty' }],
      ['Static text', { type: 'empty', label: 'Included', text: 'Breakdown help at any hour.' }],
    ],
  },
  {
    title: 'Content',
    states: [
      ['Plain', { type: 'content', text: PROSE }],
      [
        'Note',
        { type: 'content', look: 'note', text: 'You can **save** this form and come back.' },
      ],
      [
        'Warning',
        {
          type: 'content',
          look: 'warning',
          label: 'Check your dates',
          text: 'You cannot change them later.',
        },
      ],
      [
        'Details',
        {
          type: 'content',
          look: 'details',
          label: 'Why do we ask?',
          text: 'The fee depends on your age.',
        },
      ],
    ],
  },
];
