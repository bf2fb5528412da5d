// Draws code, highlighted as the site is built.
import hljs from 'highlight.js';
import MarkdownIt from 'markdown-it';

export const { escapeHtml } = new MarkdownIt().utils;

hljs.registerAliases('vue', { languageName: 'xml' });

export const highlight = (code, language) =>
  hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escapeHtml(code);

/** A block with a copy button. It takes focus, so that a long line can be scrolled by keyboard. */
export const codeBlock = (code, language) =>
  `<div class="code"><pre tabindex="0"><code>${highlight(code.trimEnd(), language)}</code></pre>` +
  `<button type="button" class="copy">Copy</button></div>\n`;
