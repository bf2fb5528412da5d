// The page that lists the demos, each with the heading and the lead of its own page.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { cards } from '../render/cards.js';

/** These come first, and any other folder of demo/ with a page follows them. */
const FIRST = ['builder', 'quote', 'grant', 'trip', 'expenses', 'login', 'gallery'];

const pageOf = (name) => `demo/${name}/index.html`;

export const DEMOS = [...new Set([...FIRST, ...readdirSync('demo')])].filter((name) =>
  existsSync(pageOf(name)),
);

function cardOf(name) {
  const found = /<h1>(.*?)<\/h1>\s*<p class="lead">(.*?)<\/p>/s.exec(
    readFileSync(pageOf(name), 'utf8'),
  );
  if (!found) throw new Error(`${pageOf(name)} needs an <h1>, and after it a <p class="lead">.`);
  return { url: `/${name}/`, title: found[1], text: found[2] };
}

export const demosPage = () => ({
  url: '/demos/',
  title: 'Demos',
  markdown: [
    '# Demos',
    'Whole forms to try, and the same order form in three frameworks.',
    cards(DEMOS.map(cardOf)),
    'Under `npm start`, the forms post to a server that checks them with the same definitions. ' +
      'On a static host, [that code](demo/server/api.js) runs in the page.',
  ].join('\n\n'),
});
