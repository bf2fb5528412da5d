// Runs in the page. A DOM adapter exports
//   mount(container, [{ name, label, value }]) -> { input(i), errorText(i) }     (may be async)
// where input(i) is the native <input> and errorText(i) is the rendered message, or ''.
import { check, median, sample, time, until } from './measure.mjs';

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
const afterFrame = () => new Promise(requestAnimationFrame).then(nextTask);

const countElements = (root) =>
  [...root.querySelectorAll('*')].reduce(
    (sum, element) => sum + 1 + (element.shadowRoot ? countElements(element.shadowRoot) : 0),
    0,
  );

export function scenario(adapter) {
  let form;
  return {
    async mount(size) {
      const fields = Array.from({ length: size }, (_, i) => ({
        name: `f${i}`,
        label: `Field ${i}`,
        value: `value ${i}`,
      }));
      const container = document.body.appendChild(document.createElement('div'));
      await afterFrame();
      const mountMs = await time(async () => {
        form = await adapter.mount(container, fields);
        await until(
          () => fields.every(({ value }, i) => form.input(i)?.value === value),
          'every input has its value',
          nextTask,
        );
        await afterFrame();
      });
      check(
        fields.every((_, i) => form.input(i).offsetHeight > 0),
        'every input is laid out',
      );
      return { mountMs, elements: countElements(container) };
    },

    /** Alternately empties and fills the middle field. */
    async type(size) {
      const index = size / 2;
      const input = form.input(index);
      const showsError = () => form.errorText(index).trim() !== '';
      input.scrollIntoView({ block: 'center' });
      input.focus();
      await new Promise((resolve) => setTimeout(resolve, 500));
      check(!showsError(), 'no error at the start');
      const toFrame = [];
      const keys = await sample({ count: 200, budgetMs: 8000, atLeast: 4 }, async (i) => {
        const invalid = i % 2 === 0;
        const ms = await time(async () => {
          input.value = invalid ? '' : 'valid text';
          input.dispatchEvent(
            new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertText' }),
          );
          await until(() => showsError() === invalid, `error shown=${invalid}`, nextTask);
          void document.body.offsetHeight; // forces layout
        });
        toFrame.push(ms + (await time(afterFrame)));
        return ms;
      });
      return { keyMs: median(keys), keyToFrameMs: median(toFrame), keys: keys.length };
    },
  };
}
