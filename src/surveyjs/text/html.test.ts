import assert from 'node:assert/strict';
import { test } from 'node:test';
import { marked } from 'marked';
import { createForm } from '../../engine/index.js';
import { imported } from '../test-helpers.js';

const surveyOf = (html: string) => ({
  elements: [
    { type: 'html', name: 'block', html },
    { type: 'text', name: 'Full name' },
  ],
});
const markdownOf = (html: string) => imported(surveyOf(html)).spec.children[0].text;

const CASES = [
  [
    '<h2>Before you\n start</h2><p>One<br>two<br> <br>three</p><hr>',
    '## Before you start\n\nOne\\\ntwo\n\nthree\n\n---',
  ],
  ['Fish &amp; chips &lt;b&gt; &pound;5&nbsp;each', 'Fish & chips \\<b> £5\u00a0each'],
  ['<b>Note: </b>a <i>b</i><i>c</i> <b>Mind:</b>this', '**Note:** a *bc* **Mind**:this'],
  [
    '<ul><li>a<ul><li>b</li></ul></li><li><p>c</p></ul><ol start=3><li>d</ol>',
    '- a\n  - b\n- c\n\n3. d',
  ],
  ['<blockquote><p>a</p><p>b</p></blockquote>', '> a\n> \n> b'],
  [
    '<a href="/a (1).pdf">the [form]</a> Go!<a href="https://example.com"></a>',
    '[the \\[form\\]](/a%20%281%29.pdf) Go\\![https://example.com](https://example.com)',
  ],
  ['<a href="/x"><h3>Title</h3><p>Text</p></a>', '### [Title](/x)\n\n[Text](/x)'],
  ['<a href="/x"><img src="a.png" alt="A"></a>', '[![A](a.png)](/x)'],
  [
    '<table><tr><th>a|b<th>c<tr><td colspan=2><a href="/d">d</a></table>',
    '| a\\|b | c |\n| --- | --- |\n| [d](/d) |  |',
  ],
  ['<pre>if (a) {\n  b;\n}</pre><code>a*b</code>', '```\nif (a) {{\n  b;\n}}\n```\n\n`a*b`'],
  [
    'Hello {full NAME}, <a href="/for?who={Full name}">{ "a": 1 }</a>',
    `Hello {get('/Full name')}, [{{ "a": 1 }}](/for?who={get('/Full name')})`,
  ],
];

for (const [html, markdown] of CASES) {
  test(`turns ${JSON.stringify(html)} into Markdown`, () =>
    assert.equal(markdownOf(html), markdown));
}

test('keeps text that looks like Markdown as text', () => {
  for (const words of [
    '1. a',
    '- a',
    '# a',
    '2 * 3 * 4',
    '_a_ b_c',
    '[a](b)',
    '`a`',
    '~~a~~',
    'a\\',
    '---',
    '+ a',
  ]) {
    assert.equal(marked.parse(markdownOf(`<p>${words}</p>`)), `<p>${words}</p>\n`);
  }
});

test('folds <details> away, between the blocks around it', () => {
  const html = '<div>Before<details><summary>More</summary><p>Inside</p></details></div>After';
  assert.deepEqual(imported(surveyOf(html)).spec.children.slice(0, -1), [
    { type: 'content', text: 'Before' },
    { type: 'content', label: 'More', look: 'details', text: 'Inside' },
    { type: 'content', text: 'After' },
  ]);
});

test('names the HTML that it cannot carry over, and keeps the address of what is embedded', () => {
  const html = '<script>a()</script><iframe src="/map"></iframe> <a href="javascript:b()">c</a>';
  const { spec, messages } = imported(surveyOf(html));
  assert.equal(spec.children[0].text, '[/map](/map) c');
  assert.deepEqual(messages, [
    'question "block": <script> in its HTML is not carried over',
    'question "block": <iframe> in its HTML is not carried over',
    'question "block": the link to javascript:b() in its HTML is not carried over',
  ]);
});

test('shows answers in a title, and the rest of it as it is written', () => {
  const { spec } = imported({
    elements: [
      { type: 'radiogroup', name: 'pet', choices: ['cat|The *cat*', '_dog_'] },
      {
        type: 'text',
        name: 'age',
        title: 'How old is {pet}? [2 * 3] {}',
        description: '<b>Years</b>',
      },
    ],
  });
  const form = createForm(spec, { values: { pet: 'cat' } });
  assert.equal(form.field('age').label, 'How old is The *cat*? [2 * 3] {}');
  assert.deepEqual(
    form.field('pet').options.map(({ label }) => label),
    ['The *cat*', '_dog_'],
  );
  assert.equal(spec.children[1].hint, '**Years**');
});
