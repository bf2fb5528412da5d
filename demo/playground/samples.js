export const SAMPLES = {
  definition: {
    formloom: 1,
    title: 'Workshop',
    children: [
      { type: 'text', key: 'email', label: 'Email', input: 'email', required: true },
      {
        type: 'number',
        key: 'seats',
        label: 'Seats',
        integer: true,
        min: 1,
        default: 1,
        spinner: true,
      },
      { type: 'text', key: 'company', label: 'Company', visible: 'seats > 3', required: true },
      { type: 'number', key: 'price', label: 'Price', compute: 'seats * 80' },
    ],
  },
  schema: {
    title: 'Delivery',
    type: 'object',
    required: ['method'],
    properties: {
      method: { title: 'Method', enum: ['Collect', 'Post'] },
      day: { title: 'Day', type: 'string', format: 'date' },
    },
    if: { properties: { method: { const: 'Post' } }, required: ['method'] },
    then: {
      properties: { address: { title: 'Address', type: 'string', minLength: 5 } },
      required: ['address'],
    },
  },
  surveyjs: {
    title: 'Your visit',
    elements: [
      { type: 'rating', name: 'score', title: 'How was your visit?', isRequired: true },
      {
        type: 'checkbox',
        name: 'faults',
        title: 'What went wrong?',
        visibleIf: '{score} < 3',
        choices: ['The wait', 'The price'],
        choicesOrder: 'random',
        showOtherItem: true,
      },
    ],
  },
};
