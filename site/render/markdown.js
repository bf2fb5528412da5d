// Renders the Markdown of a page: headings with anchors, tables, links, code and live examples.
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { codeBlock } from './code.js';
import { exampleFrame, fileNameOf } from './examples.js';
import { resolveLink } from './links.js';

/** In characters. On a narrow screen, a table with a longer cell stacks the cells of each row. */
const LONG_CELL = 48;

const markdown = new MarkdownIt({ html: true });
const withoutHtml = new MarkdownIt();
const { rules } = markdown.renderer;

const wordsOf = ({ children }) => children.map(({ content }) => content).join('');

/** The anchors are GitHub's, so that one link works in the repository and on the site. */
rules.heading_open = (tokens, index, options, state, renderer) => {
  state.heading = wordsOf(tokens[index + 1]);
  tokens[index].attrSet('id', state.slugger.slug(state.heading));
  return renderer.renderToken(tokens, index, options);
};

function resolving(attribute, render) {
  return (tokens, index, options, state, renderer) => {
    const token = tokens[index];
    token.attrSet(attribute, resolveLink(token.attrGet(attribute), state.page));
    return (
      render?.(tokens, index, options, state, renderer) ??
      renderer.renderToken(tokens, index, options)
    );
  };
}
rules.link_open = resolving('href');
rules.image = resolving('src', rules.image);

rules.table_open = (tokens, index) => {
  const end = tokens.findIndex(({ type }, at) => at > index && type === 'table_close');
  const inside = tokens.slice(index, end);
  const cellsOf = (type) =>
    inside.flatMap((token, at) =>
      token.type === type ? { token, text: wordsOf(inside[at + 1]) } : [],
    );
  const heads = cellsOf('th_open');
  const cells = cellsOf('td_open');
  cells.forEach(({ token }, at) => token.attrSet('data-label', heads[at % heads.length].text));
  // The corner of a table may be empty, and a header may not.
  for (const { token, text } of heads) {
    if (text) continue;
    token.tag = 'td';
    inside[inside.indexOf(token) + 2].tag = 'td';
  }
  const stacks = cells.some(({ text }) => text.length > LONG_CELL) ? ' stacks' : '';
  return `<div class="table${stacks}" data-columns="${heads.length}" tabindex="0"><table>\n`;
};
rules.table_close = () => '</table></div>\n';

rules.fence = (tokens, index, _options, { page, heading }) => {
  const { content, info } = tokens[index];
  const [language] = info.split(' ');
  const block = codeBlock(content, language);
  if (fileNameOf(content)) page.modules.set(fileNameOf(content), content);
  // A few lines out of an app are not a whole example.
  const isQuote = tokens[index - 1]?.content.startsWith('<!-- from:');
  const live = language === 'html' && !isQuote && exampleFrame(content, page, heading);
  return live ? `<div class="with-example">${live}${block}</div>\n` : block;
};

export const renderMarkdown = (text, page) =>
  markdown.render(text, { page, heading: page.title, slugger: new GithubSlugger() });

/** Renders a comment of the source, in which `<form-root>` is a word and not a tag. */
export const renderComment = (text) => withoutHtml.render(text);
