import { expect } from '@open-wc/testing';
import {
  answerable,
  button,
  click,
  mountField,
  part,
  parts,
  settle,
  transfer,
  until,
  wordsOf,
} from '../test-helpers.js';

const text = (name, size = 1) =>
  new File(['x'.repeat(size)], name, { type: 'text/plain', lastModified: 0 });
const drop = (control, ...files) => transfer(control, 'drop', { files });
const names = (control) => control.value.map(({ name }) => name);

describe('form-field-file', () => {
  it('adds each file once, and removes one', async () => {
    const control = await mountField({ type: 'file', multiple: true });
    await drop(control, text('a.txt'), text('b.txt'));
    await drop(control, text('b.txt'), text('c.txt'));
    await click(part(control, 'remove'));
    expect(names(control)).to.eql(['b.txt', 'c.txt']);
  });

  for (const [limit, code] of [
    [{ accept: 'image/*' }, 'typeMismatch'],
    [{ maxSize: 5 }, 'tooLarge'],
    [{ maxItems: 1 }, 'tooMany'],
  ]) {
    it(`lists a file past ${Object.keys(limit)}, and says why at once`, async () => {
      const control = await mountField({ type: 'file', multiple: true, ...limit });
      await drop(control, text('a.txt', 9), text('b.txt'));
      expect([parts(control, 'file').length, control.field.shownIssues[0].code]).to.eql([2, code]);
      expect(wordsOf(control, 'error')[0]).to.equal(control.field.issues[0].message);
    });
  }

  it('previews an image', async () => {
    const canvas = document.createElement('canvas');
    canvas.getContext('2d').fillRect(0, 0, 300, 150);
    const control = await mountField({ type: 'file' });
    await drop(
      control,
      new File([await new Promise((done) => canvas.toBlob(done))], 'a.png', { type: 'image/png' }),
    );
    const pixel = () => [
      ...part(control, 'preview').getContext('2d').getImageData(5, 5, 1, 1).data,
    ];
    await until(() => pixel()[3]);
    expect(pixel()).to.eql([0, 0, 0, 255]);
  });

  it('shows the progress of an upload, which a submit waits for', async () => {
    const upload = answerable();
    const control = await mountField({ type: 'file', upload });
    await drop(control, text('a.txt'));
    let verdict;
    control.field.form.submit().then((result) => (verdict = result));
    upload.calls[0].args[1].progress(0.5);
    await settle();
    expect([part(control, 'progress').value, verdict]).to.eql([0.5, undefined]);
    upload.calls[0].resolve('stored');
    expect((await until(() => verdict)).valid).to.equal(true);
  });

  it('retries a failed upload, and cancels one', async () => {
    const upload = answerable();
    const control = await mountField({ type: 'file', upload });
    await drop(control, text('a.txt'));
    upload.calls[0].reject(new Error('offline'));
    await click(await until(() => button(control, 'Try again')));
    await click(button(control, 'Cancel: a.txt'));
    expect([upload.calls[1].args[1].signal.aborted, control.value]).to.eql([true, []]);
  });
});
