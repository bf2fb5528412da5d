import { expect } from '@open-wc/testing';
import {
  answerable,
  button,
  click,
  find,
  findAll,
  mountField,
  mountForm,
  part,
  press,
  settle,
  type,
  until,
  wordsOf,
} from '../test-helpers.js';
import './register.js';

const SIGNATURE = { type: 'signature' };
const strokesOf = (control) => findAll(control, '.strokes path');

/** Draws a line that starts this far from the left of the pad. */
async function stroke(control, x = 20) {
  const surface = find(control, '.strokes');
  const { left, top } = surface.getBoundingClientRect();
  const names = ['pointerdown', 'pointermove', 'pointermove', 'pointerup'];
  for (const [step, name] of names.entries()) {
    const init = { clientX: left + x + step * 30, clientY: top + 40 + step * 20, bubbles: true };
    surface.dispatchEvent(new PointerEvent(name, init));
  }
  await settle();
}

/** The first pixel of a file, and how many are dark. */
async function pixelsOf(file) {
  const image = await createImageBitmap(file);
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const { data } = pen.getImageData(0, 0, image.width, image.height);
  return { paper: [...data.slice(0, 4)], dark: data.filter((level) => level < 60).length / 3 };
}

describe('<form-field-signature>', () => {
  it('gives one PNG that is dark on white, drawn or typed, in a dark scheme too', async () => {
    const control = await mountField(SIGNATURE);
    control.style.colorScheme = 'dark';
    for (const sign of [() => stroke(control), () => type('Ada')]) {
      await sign();
      const { paper, dark } = await pixelsOf(control.value[0]);
      expect([control.value.length, control.value[0].type]).to.eql([1, 'image/png']);
      expect([paper, dark > 200]).to.eql([[255, 255, 255, 255], true]);
    }
  });

  it('undoes a stroke, a typed name and a clearing', async () => {
    const control = await mountField(SIGNATURE);
    await stroke(control);
    await stroke(control, 120);
    await type('Ada L');
    await click(part(control, 'clear'));
    expect([control.value, part(control, 'name-input').value]).to.eql([[], '']);
    const seen = [];
    for (let step = 0; step < 4; step++) {
      await click(part(control, 'undo'));
      seen.push(part(control, 'name-input').value || strokesOf(control).length);
    }
    expect([seen, control.value]).to.eql([['Ada L', 2, 1, 0], []]);
  });

  it("comes back with the form's own undo", async () => {
    const control = await mountField(SIGNATURE);
    await stroke(control);
    control.field.touch();
    await click(part(control, 'clear'));
    control.field.form.undo();
    await settle();
    expect(strokesOf(control)).to.have.length(1);
  });

  it('keeps all its strokes in sight when it gets narrower', async () => {
    const control = await mountField(SIGNATURE);
    control.style.width = '600px';
    await stroke(control, 480);
    const [file] = control.value;
    control.style.width = '250px';
    await settle();
    const { right } = strokesOf(control)[0].getBoundingClientRect();
    expect(right).to.be.at.most(part(control, 'pad').getBoundingClientRect().right + 1);
    expect(control.value[0]).to.equal(file);
  });

  it('uploads once after a pause, and can be added to after that', async () => {
    const upload = answerable();
    const control = await mountField({ ...SIGNATURE, upload });
    for (const x of [10, 40, 70]) await stroke(control, x);
    const submitting = control.field.form.submit();
    await until(() => upload.calls.length);
    upload.calls[0].resolve({ id: 7 });
    const { value } = await submitting;
    expect([upload.calls.length, value.x[0].id]).to.eql([1, 7]);
    await stroke(control, 100);
    expect(strokesOf(control)).to.have.length(4);
  }).timeout(10_000);

  it('offers to send again what has failed', async () => {
    const upload = answerable();
    const control = await mountField({ ...SIGNATURE, upload });
    await type('Ada');
    await until(() => upload.calls.length);
    upload.calls[0].reject(new Error('busy'));
    await click(await until(() => button(control, 'Try again')));
    await until(() => upload.calls.length === 2);
  }).timeout(10_000);

  it('shows a stored record, with its picture if its address is safe', async () => {
    const stored = (url) =>
      mountField({ ...SIGNATURE, default: [{ name: 'a.png', size: 9, url }] });
    const url = document.createElement('canvas').toDataURL();
    expect(part(await stored(url), 'picture').src).to.equal(url);
    const unsafe = await stored('javascript:void 0');
    expect([part(unsafe, 'picture'), wordsOf(unsafe, 'value-text')]).to.eql([
      undefined,
      ['Signed'],
    ]);
  });

  it('takes no stroke while it is read-only', async () => {
    const control = await mountField({ ...SIGNATURE, readonly: true });
    await stroke(control);
    expect([control.value, strokesOf(control), find(control, 'input')]).to.eql([[], [], undefined]);
  });

  it('is shown in the review', async () => {
    const root = await mountForm([{ ...SIGNATURE, key: 'x' }], { review: true });
    await root.focusField('/x');
    await type('Ada');
    await press('Enter');
    await until(() => part(root, 'review-picture'));
    expect(wordsOf(root, 'review-value')).to.eql(['Signed: Ada']);
  });
});
