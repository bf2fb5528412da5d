// Drawn in the browser, by `auto.js`.
import { forFormloom } from '../../scenarios/questions.mjs';

export const siteOf = (questions) => ({
  head: '<script type="module" src="/auto.js"></script>',
  body: `<form-root><script type="application/json">${JSON.stringify(forFormloom(questions))}</script></form-root>`,
});
