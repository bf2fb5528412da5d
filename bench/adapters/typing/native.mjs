// The floor: plain inputs, and a script that shows the questions that hang on the one typed in.
const inputsOf = ({ key, label, options }) =>
  options
    ? `${label} ${options.map((option) => `<label><input type="radio" name="${key}">${option}</label>`).join('')}`
    : `<label><span>${label}</span> <input name="${key}"></label>`;

const paragraphOf = (question) =>
  `<p ${question.after ? `hidden id="after-${question.after}"` : ''}>${inputsOf(question)}`;

export const siteOf = (questions) => ({
  body: `<form>${questions.map(paragraphOf).join('')}</form>`,
  script: `addEventListener('input', ({ target }) => {
    document.getElementById('after-' + target.name).hidden = !target.value;
  });`,
});
