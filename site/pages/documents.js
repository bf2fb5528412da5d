// The home page, from the README, and a page for each Markdown file of docs/.
import { readFileSync, readdirSync } from 'node:fs';
import { documentUrl } from '../render/links.js';

const SHORTCUTS = `<div class="shortcuts">

[Build a form](/builder/) [See the elements](/elements/) [Make a theme](/theme-editor/) [Try the demos](/demos/)

</div>`;

function documentPage(source) {
  const markdown = readFileSync(source, 'utf8');
  const [, heading] = /^# (.+)/m.exec(markdown) ?? [];
  if (!heading) throw new Error(`${source} needs a title, as a line that starts with "# ".`);
  return { url: documentUrl(source), title: heading.replaceAll('`', ''), source, markdown };
}

function homePage() {
  const page = documentPage('README.md');
  const [heading, lead, ...rest] = page.markdown.split('\n\n');
  const markdown = [heading, lead, SHORTCUTS, ...rest].join('\n\n');
  return { ...page, markdown, label: 'Introduction', kind: 'home' };
}

export function documentPages() {
  const sources = readdirSync('docs', { recursive: true })
    .map((name) => `docs/${name.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.md') && !documentUrl(path).startsWith('/elements/'));
  return [homePage(), ...sources.sort().map(documentPage)];
}
