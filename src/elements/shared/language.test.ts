import { expect } from '@open-wc/testing';
import { mount, mountForm, part, settle, until, words, wordsOf } from '../test-helpers.js';

describe('the language of a form', () => {
  it('follows the nearest lang while it is open, in labels, errors, buttons and numbers', async () => {
    const label = { en: 'Price', de: 'Preis' };
    const root = await mountForm([{ type: 'number', key: 'a', label, max: 1, default: 1.5 }]);
    await root.submit();
    root.parentElement.lang = 'de-AT';
    await until(() => words(part(root, 'submit')) !== 'Submit');
    expect([wordsOf(root, 'label'), part(root, 'input').value]).to.eql([['Preis'], '1,5']);
    expect(words(part(root, 'error')))
      .to.match(/^Preis .*1/)
      .and.not.contain('must');
  });

  it('mirrors right-to-left, and keeps a number left-to-right', async () => {
    const page = await mount(
      '<div lang="he" dir="rtl"><form-field-number label="א" value="-5" spinner></form-field-number></div>',
    );
    await settle();
    const left = (name) => part(page, name).getBoundingClientRect().left;
    expect(left('increase')).to.be.below(left('input'));
    expect(getComputedStyle(part(page, 'input')).direction).to.equal('ltr');
  });
});
