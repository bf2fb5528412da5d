// A page for each file of the repository that the docs link to, such as a demo or the licence.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { codeBlock, escapeHtml } from '../render/code.js';
import { sourceUrl } from '../render/links.js';

function sourcePage(path) {
  const isFolder = statSync(path).isDirectory();
  const content = isFolder ? readdirSync(path).join('\n') : readFileSync(path, 'utf8');
  return {
    url: sourceUrl(path),
    title: path,
    html: `<h1><code>${escapeHtml(path)}</code></h1>${codeBlock(content, extname(path).slice(1))}`,
    unlisted: true,
  };
}

export const sourcePages = (pages) =>
  [...new Set(pages.flatMap(({ sources }) => sources))].map(sourcePage);
