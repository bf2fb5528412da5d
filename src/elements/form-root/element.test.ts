import { expect } from '@open-wc/testing';
import { LitElement, html } from 'lit';
import { createForm } from '../../engine/index.js';
import {
  answerable,
  button,
  caretText,
  click,
  composition,
  controlAt,
  find,
  focused,
  focusedPath,
  insert,
  mount,
  mountForm,
  part,
  press,
  putCaret,
  record,
  settle,
  type,
  until,
  words,
  wordsOf,
} from '../test-helpers.js';

const field = (key, more) => ({ type: 'text', key, label: key, ...more });
const formOf = (...children) => createForm({ children });

describe('the model of form-root', () => {
  it('comes from a JSON script', async () => {
    const root = await mount(
      `<form-root><script type="application/json">${JSON.stringify({ children: [field('a')] })}</script></form-root>`,
    );
    expect([root.form.values, wordsOf(root, 'label')]).to.eql([{ a: null }, ['a']]);
  });

  it('comes from src', async () => {
    const src = URL.createObjectURL(new Blob([JSON.stringify({ children: [field('a')] })]));
    const root = await mount(`<form-root src="${src}"></form-root>`);
    expect((await until(() => root.form)).values).to.eql({ a: null });
  });

  it('shows a failed src and a bad definition in place', async () => {
    const missing = await mount('<form-root src="blob:none"></form-root>');
    expect(words(await until(() => part(missing, 'exception')))).to.contain('blob:none');
    const bad = await mount(
      html`<form-root .model=${{ children: [field('a', { requierd: true })] }}></form-root>`,
    );
    expect(words(part(bad, 'exception'))).to.match(/did you mean .required/i);
  });

  it('may be set before the element is upgraded', async () => {
    const early = document.implementation.createHTMLDocument().createElement('form-root');
    early.model = formOf(field('a'));
    (await mount('<div></div>')).append(early);
    await settle();
    expect(wordsOf(early, 'label')).to.eql(['a']);
  });

  it('may be shared, swapped and let go', async () => {
    const first = await mountForm([field('a')]);
    const { form } = first;
    const second = await mount(html`<form-root .model=${form}></form-root>`);
    await first.focusField('a');
    await type('hi');
    expect(part(second, 'input').value).to.equal('hi');
    const heard = [record(first, 'form-change'), record(second, 'form-change')];
    first.model = formOf(field('b'));
    second.remove();
    await settle();
    form.set('a', 'later');
    expect([wordsOf(first, 'label'), heard, second.isUpdatePending]).to.eql([
      ['b'],
      [[], []],
      false,
    ]);
  });

  it('starts the loading, and draws a deferred field once it is there', async () => {
    const load = answerable();
    const root = await mountForm([{ type: 'deferred', key: 'a', load: () => load() }]);
    const states = record(root, 'form-state');
    expect(wordsOf(root, 'loading')).to.eql(['Loading…']);
    load.calls[0].resolve({ type: 'toggle', label: 'Loaded' });
    await until(() => find(root, '[role=switch]'));
    expect([wordsOf(root, 'label'), states]).to.eql([['Loaded'], [{ state: 'ready' }]]);
  });

  it('shows a value of the wrong type, with a way out', async () => {
    const root = await mountForm([field('a')], {}, { values: { a: 5 } });
    expect(words(part(root, 'exception'))).to.contain('wrong type of value: 5');
    await click(button(root, 'Clear it and try again'));
    expect([root.form.values, focusedPath()]).to.eql([{ a: null }, '/a']);
  });

  it('shows and hides fields without disturbing the caret or a composition', async () => {
    const root = await mountForm([
      field('above', { visible: 'len(a) > 2' }),
      field('a', { default: 'xy' }),
    ]);
    await root.focusField('a');
    putCaret(controlAt(root, '/a'), 1);
    await composition('start');
    await insert('に', 'insertCompositionText');
    root.form.addField(field('added'), { index: 0 });
    await settle();
    expect([
      controlAt(root, '/above').offsetHeight > 0,
      focusedPath(),
      caretText(controlAt(root, '/a')),
    ]).to.eql([true, '/a', 'xに|y']);
  });
});

describe('customising form-root', () => {
  const model = () =>
    formOf({ type: 'section', children: [field('a'), { type: 'checkbox', key: 'b' }] });

  it('passes parts on, for all types and for one', async () => {
    const page = await mount(
      html`<div>
        <style>
          form-root::part(label) {
            color: rgb(1, 1, 1);
          }
          form-root::part(checkbox-label) {
            color: rgb(2, 2, 2);
          }
        </style>
        <form-root .model=${model()}></form-root>
      </div>`,
    );
    const colours = ['/a', '/b'].map(
      (path) => getComputedStyle(part(controlAt(page, path), 'label')).color,
    );
    expect(colours).to.eql(['rgb(1, 1, 1)', 'rgb(2, 2, 2)']);
  });

  it("puts the slot of a path in that field's place, and buttons in the actions slot", async () => {
    const root = await mount(
      html`<form-root .model=${model()}
        ><p slot="/a">Mine</p>
        <button slot="actions">Send</button></form-root
      >`,
    );
    const submits = record(root, 'form-submit');
    expect([
      find(root, 'form-field-text'),
      root.querySelector('p').offsetHeight > 0,
      part(root, 'submit'),
    ]).to.eql([undefined, true, undefined]);
    await click(root.querySelector('button'));
    expect(submits).to.eql([{ valid: true, value: { a: null, b: false }, issues: [] }]);
  });

  it('draws a type with a renderer', async () => {
    customElements.define('my-checkbox', class extends LitElement {});
    const root = await mount(
      html`<form-root .model=${model()} .renderers=${{ checkbox: 'my-checkbox' }}></form-root>`,
    );
    expect([find(root, 'my-checkbox').model.path, find(root, 'form-field-checkbox')]).to.eql([
      '/b',
      undefined,
    ]);
  });

  it("gives its model to fields in the page's own layout", async () => {
    const root = await mount(
      html`<form-root .model=${model()}>
        <div>
          <form-field path="/a"><b slot="label">Mine</b></form-field
          ><form-field path="/nope"></form-field>
        </div>
      </form-root>`,
    );
    const changes = record(root, 'form-change');
    await click(root.querySelector('b'));
    await type('x');
    expect(changes).to.eql([{ path: '/a', value: 'x', source: 'user' }]);
    expect(words(part(root, 'exception'))).to.contain('nope');
  });

  it('spaces a long form as it does a short one, and reaches a field far down', async () => {
    const edges = async (length) => {
      const root = await mountForm([
        { type: 'section', children: Array.from({ length }, (_, i) => field(`f${i}`)) },
      ]);
      await root.focusField(`f${length - 1}`);
      // The browser lays out a field that has scrolled into view some frames later.
      await until(() =>
        part(controlAt(root, `/f${length - 2}`), 'field').checkVisibility({
          contentVisibilityAuto: true,
        }),
      );
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const [before, last] = [2, 1].map((back) =>
        part(controlAt(root, `/f${length - back}`), 'field').getBoundingClientRect(),
      );
      const after = part(root, 'submit').getBoundingClientRect();
      expect(last.top).to.be.within(0, innerHeight);
      return [last.left, last.width, last.top - before.bottom, after.top - last.bottom].map(
        Math.round,
      );
    };
    document.documentElement.style.overflowY = 'scroll';
    expect(await edges(200)).to.eql(await edges(2));
  });

  it('lays fields out in columns, and in one where it is narrow', async () => {
    const root = await mountForm([
      { type: 'section', columns: 2, children: [field('a'), field('b')] },
    ]);
    const areLevel = (width) => {
      root.style.width = width;
      const [a, b] = ['/a', '/b'].map((path) => controlAt(root, path).getBoundingClientRect().top);
      return a === b;
    };
    expect([areLevel('700px'), areLevel('320px')]).to.eql([true, false]);
  });
});

describe('sending form-root', () => {
  const realFetch = fetch;
  afterEach(() => (globalThis.fetch = realFetch));

  async function send(properties, status, reply) {
    const requests = [];
    globalThis.fetch = async (url, init) => {
      requests.push(new Request(url, init));
      return Response.json(reply, { status });
    };
    const root = await mountForm([field('a', { default: 'x y' })], {
      action: '/save',
      ...properties,
    });
    await root.submit();
    await settle();
    return { root, request: requests[0] };
  }

  it("posts JSON, and shows the server's issue at its field", async () => {
    const { root, request } = await send({}, 422, {
      issues: [{ path: '/a', code: 'taken', message: 'Taken' }],
    });
    expect([request.method, await request.json(), wordsOf(root, 'error')]).to.eql([
      'POST',
      { a: 'x y' },
      ['Taken'],
    ]);
    expect(focused()).to.equal(part(root, 'summary'));
  });

  it('follows method and enctype', async () => {
    const { request } = await send(
      { method: 'put', enctype: 'application/x-www-form-urlencoded' },
      200,
      {},
    );
    expect([request.method, await request.text()]).to.eql(['PUT', 'a=x+y']);
  });

  it('says why a request failed, and keeps the answers', async () => {
    const { root } = await send({}, 500, {});
    expect([words(part(root, 'exception')), root.form.values]).to.eql([
      'The form could not be sent: HTTP 500',
      { a: 'x y' },
    ]);
  });

  it('calls its handler once, however often Enter is pressed', async () => {
    const handler = answerable();
    const root = await mountForm([field('a')], { handler });
    await root.focusField('a');
    await press('Enter', 'Enter');
    expect([handler.calls.length, part(root, 'submit').ariaBusy]).to.eql([1, 'true']);
  });

  it('warns before leaving only while there are unsent changes', async () => {
    const root = await mountForm([field('a')], { warnUnsaved: true });
    const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
    const seen = [warns()];
    root.form.set('a', 'x');
    seen.push(warns());
    await root.submit();
    expect([...seen, warns()]).to.eql([false, true, false]);
  });

  it('is as it was when it has been taken off the page and put back', async () => {
    const root = await mount('<form-root></form-root>');
    const page = (key) => ({ type: 'page', title: key, children: [{ type: 'number', key }] });
    root.model = { children: [page('a'), page('b')] };
    await root.focusField('b');
    await type('4x');
    const { form, parentNode } = root;
    root.remove();
    await settle();
    parentNode.append(root);
    await settle();
    expect([
      root.form === form,
      root.page.title,
      part(controlAt(root, '/b'), 'input').value,
    ]).to.eql([true, 'b', '4x']);
    await root.focusField('b');
    await press('End', 'Backspace');
    expect((await root.submit()).value).to.eql({ a: null, b: 4 });
  });

  it('leaves the focus with a person who has typed on when a refusal comes', async () => {
    const handler = answerable();
    const root = await mountForm([field('a'), field('b')], { handler });
    void root.submit();
    await root.focusField('b');
    await type('x');
    handler.calls[0].resolve([{ path: '/a', message: 'Taken' }]);
    await until(() => part(root, 'summary'));
    expect(focusedPath()).to.equal('/b');
  });
});
