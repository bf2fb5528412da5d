import { expect } from '@open-wc/testing';
import {
  click,
  controlAt,
  findAll,
  focusedPath,
  mountField,
  mountForm,
  part,
  parts,
  press,
  type,
  words,
} from '../test-helpers.js';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

describe('options', () => {
  it('are cleared by an exclusive one, which any other clears', async () => {
    const options = ['A', 'B', { value: 'None', exclusive: true }];
    const control = await mountField({
      type: 'picker',
      multiple: true,
      options,
      default: ['A', 'B'],
    });
    await click(parts(control, 'tick')[2]);
    expect(control.value).to.eql(['None']);
    await click(parts(control, 'tick')[1]);
    expect(control.value).to.eql(['B']);
  });

  it('are described by their hints, and show only a safe picture', async () => {
    const options = [
      { value: 'A', hint: 'First', image: PIXEL },
      { value: 'B', image: 'javascript:x' },
    ];
    const control = await mountField({ type: 'radio', options });
    const [id] = part(control, 'tick').getAttribute('aria-describedby').split(' ');
    expect(words(control.shadowRoot.getElementById(id))).to.equal('First');
    expect(findAll(control, 'img').map(({ src }) => src)).to.eql([PIXEL]);
  });
});

describe('a field under an option', () => {
  const under = { field: 'pet', option: 'Other' };
  const form = (pet) =>
    mountForm([
      { key: 'pet', options: ['Cat', 'Other', 'None'], ...pet },
      { type: 'text', key: 'town' },
      { type: 'text', key: 'kind', required: true, under },
    ]);
  const topOf = (element) => element.getBoundingClientRect().top;

  it('stands between that option and the next, and is the next stop', async () => {
    const root = await form({ type: 'radio' });
    const [, other, none] = parts(root, 'tick');
    await click(other);
    await press('Tab');
    await type('Rat');
    const kind = topOf(controlAt(root, '/kind'));
    expect([topOf(other) < kind, kind < topOf(none)]).to.eql([true, true]);
    expect(root.form.values).to.eql({ pet: 'Other', town: null, kind: 'Rat' });
    expect(part(controlAt(root, '/pet'), 'field').part.contains('is-focused')).to.equal(false);
  });

  it('is reached from the summary', async () => {
    const root = await form({ type: 'picker', multiple: true, default: ['Other'] });
    await click(part(root, 'submit'));
    await click(findAll(part(root, 'summary'), 'a')[0]);
    expect(focusedPath()).to.equal('/kind');
  });

  it('keeps its own place beside a dropdown', async () => {
    const root = await form({ type: 'picker', default: 'Other' });
    expect(topOf(controlAt(root, '/kind'))).to.be.above(topOf(controlAt(root, '/town')));
  });
});
