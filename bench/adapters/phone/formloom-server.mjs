// Drawn by the server, and then taken over.
import { renderForm } from 'formloom/server';
import { forFormloom } from '../../scenarios/questions.mjs';

export const siteOf = async (questions) => ({
  head: '<link rel="stylesheet" href="/formloom.css"><script type="module" src="/auto.js"></script>',
  body: await renderForm(forFormloom(questions)),
});
