import MagicString from 'magic-string';

const SHRINK = {
  css: (text) =>
    text
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,>]) ?/g, '$1')
      .replace(/: /g, ':')
      .replace(/;}/g, '}')
      .replace(/='([a-z][\w-]*)']/g, '=$1]')
      .replace(/(?<![\w.])0\./g, '.')
      .replace(/ !/g, '!'),
  html: (text) =>
    text
      .replace(/\s+/g, ' ')
      // Space beside a `div` is never drawn, but would be a node to make for each field.
      .replace(/ (?=<\/?div\b)|(?<=<\/?div\b[^<>]*>) /g, '')
      .replace(/="([\w-]+)"(?=[ >])/g, '=$1')
      .replace(/ >/g, '>'),
};

function* nodesOf(node) {
  if (node?.type) yield node;
  if (node && typeof node === 'object')
    for (const child of Object.values(node)) yield* nodesOf(child);
}

/**
 * A Rollup plugin that takes comments and indentation out of Lit's `css` and `html` templates,
 * which minifiers leave.
 */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(code) {
    if (!/\b(css|html) ?`/.test(code)) return null;
    const output = new MagicString(code);
    for (const { tag, quasi } of nodesOf(this.parse(code))) {
      if (!Object.hasOwn(SHRINK, tag?.name ?? '')) continue;
      for (const { start, end } of quasi.quasis)
        if (end > start) output.update(start, end, SHRINK[tag.name](code.slice(start, end)));
    }
    return { code: output.toString(), map: output.generateMap() };
  },
});
