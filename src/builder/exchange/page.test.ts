import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runInThisContext } from 'node:vm';
import { parse } from 'parse5';
import { openFile } from './open.js';
import { toHtmlPage, type PageOptions } from './page.js';

const MARKUP = '</title></script></style><!-- <script> "a" & <img src=x>';
const SPEC = { title: MARKUP, children: [{ type: 'text', key: 'a', label: MARKUP }] };
const wordsIn = () => ({
  'language-label': 'Language',
  download: MARKUP,
  'done-text': 'Thank you',
});

const pageWith = (options: Partial<PageOptions>): string =>
  toHtmlPage(SPEC, { runtime: '', languages: ['en'], wordsIn, ...options });

/** The elements with a tag, each as its attributes and its `text`. */
function find(html: string, tag: string): Record<string, string>[] {
  const within = (node) => [node, ...(node.childNodes ?? []).flatMap(within)];
  return within(parse(html))
    .filter(({ tagName }) => tagName === tag)
    .map(({ attrs, childNodes }) => ({
      ...Object.fromEntries(attrs.map(({ name, value }) => [name, value])),
      text: childNodes[0]?.value,
    }));
}

describe('toHtmlPage', () => {
  it('keeps every text as text', () => {
    const html = pageWith({ theme: { name: 'x"y', css: `/* ${MARKUP} */` } });
    assert.deepEqual(
      [find(html, 'title')[0].text, find(html, 'button')[0].text, find(html, 'body')[0].class],
      [MARKUP, MARKUP, 'form-theme-x"y'],
    );
    assert.deepEqual(find(html, 'img'), []);
  });

  it('inlines a runtime with markup in its strings and patterns, and keeps its meaning', () => {
    const runtime = `['<!--<script></SCRIPT>$&', /^<!--/u.test('<!--'), /(?<!--)a/.test('--a')]`;
    const [inlined] = find(pageWith({ runtime }), 'script').filter(({ type }) => type === 'module');
    assert.deepEqual(runInThisContext(inlined.text), ['<!--<script></SCRIPT>$&', true, false]);
  });

  it('opens again as its definition', async () => {
    const html = pageWith({ runtime: '"<form-root>"', languages: ['en', 'de'] });
    const expected = { format: 'formloom', spec: SPEC, problems: [] };
    for (const content of [html, Buffer.from(`\ufeff${html}`)]) {
      assert.deepEqual(await openFile(content, { locale: 'en' }), expected);
    }
  });

  it('offers each of several languages under its own name', () => {
    const html = pageWith({ languages: ['he', 'fr'] });
    assert.deepEqual(
      find(html, 'option').map(({ value, dir, text }) => [value, dir, text]),
      [
        ['he', 'rtl', 'עברית'],
        ['fr', 'ltr', 'Français'],
      ],
    );
    assert.deepEqual([find(html, 'html')[0].dir, find(pageWith({}), 'select')], ['rtl', []]);
  });

  it('posts to a web address in place of offering a file, and to no other kind', () => {
    for (const action of ['/apply?a="1"&b', 'https://example.com/apply']) {
      const html = pageWith({ action });
      assert.deepEqual([find(html, 'form-root')[0].action, find(html, 'button')], [action, []]);
    }
    for (const action of ['javascript:go()', ' Java\nScript:go()', 'mailto:a@example.com']) {
      assert.throws(() => pageWith({ action }), TypeError);
    }
  });
});
