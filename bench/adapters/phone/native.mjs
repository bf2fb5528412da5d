// The floor: plain HTML, with no style sheet and no script.
export const siteOf = (questions) => ({
  body: `<form>${questions.map(({ key, label }) => `<p><label>${label} <input name="${key}"></label>`).join('')}</form>`,
});
