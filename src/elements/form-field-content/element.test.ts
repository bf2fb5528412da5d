import { expect } from '@open-wc/testing';
import { createForm } from '../../index.js';
import {
  click,
  find,
  findAll,
  focused,
  mount,
  part,
  parts,
  settle,
  until,
  words,
  wordsOf,
} from '../test-helpers.js';

const name = { type: 'text', key: 'name', label: 'Name' };

async function draw(spec, values, properties) {
  const root = await mount('<form-root></form-root>');
  Object.assign(root, { model: createForm(spec, { values }), ...properties });
  await until(() => part(root, 'form'));
  return root;
}

async function contentOf(text, values, more) {
  const root = await draw({ children: [name, { type: 'content', text, ...more }] }, values);
  return until(() => part(root, 'content'));
}

const hrefsIn = (element) => findAll(element, 'a').map((link) => link.getAttribute('href'));

describe('form-field-content', () => {
  it('draws blocks, with headings that skip no level', async () => {
    const content = await contentOf(
      '### A\n\n###### B\n\n# C\n\n3. x\n   - y\n\n> q\n\n| h |\n|--|\n| `c` |',
    );
    expect(parts(content, 'heading').map(({ ariaLevel }) => ariaLevel)).to.eql(['2', '3', '2']);
    expect([find(content, 'ol').start, words(find(content, 'ol ul'))]).to.eql([3, 'y']);
    expect(['quote', 'text-column', 'code'].map((one) => words(part(content, one)))).to.eql([
      'q',
      'h',
      'c',
    ]);
  });

  it('shows HTML as text, and still reads the Markdown beside it', async () => {
    const content = await contentOf('<div onclick="x">**a** &amp; b</div>\n\n<script>c</script>');
    expect(wordsOf(content, 'paragraph')).to.eql([
      '<div onclick="x">a &amp; b</div>',
      '<script>c</script>',
    ]);
    expect(words(part(content, 'strong'))).to.equal('a');
  });

  it('links to safe addresses only, and keeps the words of any other', async () => {
    const unsafe = [
      'javascript:x',
      'JaVa\tScript:x',
      'data:text/html,x',
      'vbscript:x',
      '\u0001javascript:x',
    ];
    const links = ['/a', 'mailto:b@example.com', ...unsafe].map((href) => `[w](<${href}>)`);
    const content = await contentOf(`${links.join('')} ![pic](data:image/svg+xml,x)`);
    expect(hrefsIn(content)).to.eql(['/a', 'mailto:b@example.com']);
    expect(findAll(content, 'a').map(({ target }) => target)).to.eql(['_blank', '']);
    expect([words(content), find(content, 'img')]).to.eql(['wwwwwww pic', undefined]);
  });

  it('follows an answer, which stays text and is encoded in an address', async () => {
    const content = await contentOf('**{name}** [a](/x?n={name}) [b]({name})', { name: 'a' });
    content.getRootNode().host.field.form.set('name', 'javascript:[1](/y)');
    await settle();
    expect(words(part(content, 'strong'))).to.equal('javascript:[1](/y)');
    expect(hrefsIn(content)).to.eql([
      '/x?n=javascript%3A%5B1%5D(%2Fy)',
      'javascript%3A%5B1%5D(%2Fy)',
    ]);
  });

  it('opens its details, and stays open while they change', async () => {
    const details = await contentOf('Hello {name}', {}, { look: 'details' });
    expect([details.open, words(part(details, 'disclosure'))]).to.eql([false, 'More details']);
    await click(part(details, 'disclosure'));
    details.getRootNode().host.field.form.set('name', 'Ash');
    await settle();
    expect([details.open, words(part(details, 'paragraph'))]).to.eql([true, 'Hello Ash']);
  });
});

describe('a form with markup', () => {
  const LABELS = [
    '**a** *b* _c_ __d__ ~~e~~ `f`',
    '***a*** **b *c* d** *e **f** g* **h *i***',
    '2 * 3 * 4, snake_case_name, ~5 to ~10, a*',
    '**a**b, *a*b*c*, ** a **, **',
    '\\*a\\* \\[b\\](c) `*d* [e](f)` ``a ` b``',
    '[a **b**](/c_d_e "t") [f](</g h>) [i](/j(k)) [l] (m)',
    '<https://example.com/a_b_c> <b>x</b> &lt; a < b',
    'See https://example.com/_a_/*b*/c now',
  ];

  it('has the same words in a message as in the label that is drawn', async () => {
    const root = await draw({
      markup: true,
      children: LABELS.map((label, index) => ({ type: 'text', key: `${index}`, label })),
    });
    expect(root.form.root.children.map(({ label }) => label)).to.eql(wordsOf(root, 'label'));
  });

  it('formats titles, hints and options, and gives the steps, the summary and a header plain words', async () => {
    const options = [{ value: 1, label: '**One**', hint: '**Two**' }];
    const children = [
      { type: 'radio', key: 'a', label: '**Size**', hint: '**Hint**', required: true, options },
      {
        type: 'table',
        key: 'b',
        label: '**Rows**',
        children: [{ ...name, label: '**Who** {name}' }],
      },
    ];
    const root = await draw(
      {
        markup: true,
        title: '**Form**',
        children: [{ type: 'page', title: '**Page**', children }],
      },
      {},
      { review: true },
    );
    await root.next();
    await until(() => part(root, 'column-header'));
    expect(wordsOf(root, 'strong')).to.eql(['Form', 'Page', 'Size', 'Hint', 'One', 'Two', 'Rows']);
    expect(['step-title', 'column-header'].map((one) => words(part(root, one)))).to.eql([
      'Page',
      'Who',
    ]);
    expect(words(find(part(root, 'summary'), 'a'))).to.equal('Choose Size');
  });
});

describe('a thank-you page', () => {
  const spec = { completed: 'Thanks, **{name}**', children: [name] };

  it('takes the place and the focus of a form that is sent, until a reset', async () => {
    const root = await draw(spec, { name: 'Ash' });
    await click(part(root, 'submit'));
    expect([words(part(root, 'paragraph')), part(root, 'input')]).to.eql([
      'Thanks, Ash',
      undefined,
    ]);
    expect(focused()).to.equal(part(root, 'completed'));
    root.reset();
    await settle();
    expect([part(root, 'completed'), part(root, 'input').value]).to.eql([undefined, 'Ash']);
  });

  it('does not come after a refusal, a failure, or an edit that has not been sent', async () => {
    for (const handler of [
      () => ({ issues: [{ path: '/name', message: 'Taken' }] }),
      () => Promise.reject(new Error('Down')),
      () => void find(document.body, 'form-root:last-of-type').form.field('name').set('Bo'),
    ]) {
      const root = await draw(spec, {}, { handler });
      await root.submit();
      await settle();
      expect(part(root, 'completed')).to.equal(undefined);
      root.remove();
    }
  });
});
