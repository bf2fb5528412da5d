// A grid of links, as Markdown.

/** Each card is `{ url, title, text }`. */
export function cards(items) {
  const lines = items.map(
    ({ url, title, text }) => `- [${title}](${url}) ${text.replace(/\s+/g, ' ')}`,
  );
  return `<div class="cards">\n\n${lines.join('\n')}\n\n</div>`;
}
