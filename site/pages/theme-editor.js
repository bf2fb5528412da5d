// The theme editor's page: the editor with its preview, and a live example of Tailwind.
import { readFileSync } from 'node:fs';
import { codeBlock } from '../render/code.js';
import { frame } from '../render/examples.js';
import { compileTailwind } from '../tailwind.js';

const URL = '/theme-editor/';

const content = (name) => readFileSync(`site/content/${name}`, 'utf8');

export async function themeEditorPage(elements) {
  const tokens = elements.flatMap(({ cssProperties = [] }) => cssProperties);
  const preview = {
    url: `/examples${URL}preview/`,
    title: 'Preview of your theme',
    html: content('preview.html'),
    files: [],
  };
  const json = JSON.stringify(tokens).replaceAll('<', '\\u003c');
  const blocks = {
    editor:
      `<div class="editor"><script type="application/json" id="tokens">${json}</script>` +
      `<div class="preview">${frame(preview.url, preview.title, { url: URL })}</div>` +
      `<div class="token-list"></div></div>`,
    css: `<div id="plain-css">${codeBlock('')}</div>`,
    tailwind: `<div id="tailwind-css">${codeBlock('')}</div>`,
  };
  const markdown = content('theme-editor.md').replace(/<!-- (\w+) -->/g, (_, name) => blocks[name]);
  const [, css] = /```css\n(.*?)```/s.exec(markdown);
  const [, html] = /```html\n(.*?)```/s.exec(markdown);
  return {
    url: URL,
    title: 'Theme editor',
    source: 'site/content/theme-editor.md',
    markdown,
    kind: 'wide',
    script: 'editor/index.js',
    examples: [preview],
    exampleCss: await compileTailwind(css, html),
  };
}
