// The script of the theme editor's page.
import 'formloom';
import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import { ThemeDraft } from './draft.js';
import { showPreview } from './preview.js';
import { plainCss, tailwindCss } from './style-sheets.js';
import { showTokens } from './token-list.js';

const NOTHING_YET = '/* Change a token, and its CSS appears here. */';

hljs.registerLanguage('css', css);

const draft = new ThemeDraft(JSON.parse(document.querySelector('#tokens').textContent));

function showCss(selector, write) {
  const code = document.querySelector(`${selector} code`);
  draft.addEventListener('change', () => {
    const { changes, theme } = draft;
    const text = changes.length ? write(changes, theme) : NOTHING_YET;
    code.innerHTML = hljs.highlight(text, { language: 'css' }).value;
  });
}

showCss('#plain-css', plainCss);
showCss('#tailwind-css', tailwindCss);
showTokens(draft, document.querySelector('.token-list'));
showPreview(draft, document.querySelector('.preview iframe'));
