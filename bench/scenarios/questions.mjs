// The same forms for Formloom and for SurveyJS.

const KINDS = {
  text: { type: 'text' },
  textarea: { type: 'comment' },
  number: { type: 'text', inputType: 'number' },
  date: { type: 'text', inputType: 'date' },
  picker: { type: 'dropdown' },
  radio: { type: 'radiogroup' },
  checkbox: { type: 'boolean', renderAs: 'checkbox' },
  toggle: { type: 'boolean' },
};
const OPTIONS = ['Yes', 'No', 'Perhaps'];

const question = (type, index, more) => ({
  type,
  key: `q${index}`,
  label: `Question ${index}`,
  ...((type === 'picker' || type === 'radio') && { options: OPTIONS }),
  ...more,
});

/** Twelve fields of eight types. */
export const SHORT = 'text text text text number date picker radio text checkbox toggle textarea'
  .split(' ')
  .map((type, index) => question(type, index, { required: index < 4 }));

/** In each four, the second hangs on the first, and the fourth on the third. All are required. */
export const longForm = (size) =>
  Array.from({ length: size }, (_, index) => {
    const type = ['text', 'number', 'radio', 'text'][index % 4];
    return question(type, index, { required: true, ...(index % 2 && { after: `q${index - 1}` }) });
  });

export const answerTo = ({ type }) => ({ number: 7, radio: 'Yes' })[type] ?? 'word';

export const forFormloom = (questions) => ({
  children: questions.map(({ after, ...spec }) => ({
    ...spec,
    ...(after && { visible: `!empty(${after})` }),
  })),
});

export const forSurveyJs = (questions) => ({
  textUpdateMode: 'onTyping',
  elements: questions.map(({ type, key, label, required, options, after }) => ({
    ...KINDS[type],
    name: key,
    title: label,
    isRequired: required,
    choices: options,
    visibleIf: after && `{${after}} notempty`,
  })),
});
