// What Vue's bindings do on a control, where a native input sets the standard.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormRoot } from 'formloom/vue';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { eventually, fill } from './support/pages.mjs';
import { vueApp, withScript } from './support/scripts.mjs';

const inVue = (template, state, use) =>
  withScript(vueApp(template, state), (page) =>
    use(page, () => page.evaluate(() => JSON.parse(JSON.stringify(window.s)))),
  );

const KEYS = [
  ' ',
  'a',
  ' ',
  'b',
  ' ',
  'Tab',
  'Control+a',
  'Delete',
  '1',
  '.',
  '5',
  '0',
  'Enter',
  'Control+a',
  'Delete',
  'Tab',
];

describe('in Vue', () => {
  for (const modifiers of ['.trim', '.number', '.lazy.trim', '.lazy.number']) {
    it(`v-model${modifiers} gives the same data and text as on a native input, key by key`, () =>
      inVue(
        `<input aria-label="Native" v-model${modifiers}="s.Native" />
        <form-field-text label="Ours" v-model${modifiers}="s.Ours" /><button>{{ s }}</button>`,
        { Native: '', Ours: '' },
        async (page, state) => {
          const seen = { Native: [], Ours: [] };
          for (const [name, steps] of Object.entries(seen)) {
            const input = page.getByRole('textbox', { name });
            for (const key of KEYS) {
              await input.press(key);
              steps.push([key, (await state())[name], await input.inputValue()]);
            }
          }
          assert.deepEqual(seen.Ours, seen.Native);
        },
      ));
  }

  it('v-model.lazy waits for typing to end, but not for a choice', () =>
    inVue(
      `<form-field-number label="Age" v-model.lazy="s.age" />
      <form-field-radio :options="['1', '2']" v-model.lazy.number="s.size" />`,
      { age: 1, size: 1 },
      async (page, state) => {
        assert.ok(await page.getByLabel('1').isChecked());
        await fill(page, 'Age', '42');
        assert.equal((await state()).age, 1);
        await page.getByLabel('2').check();
        assert.deepEqual(await state(), { age: 42, size: 2 });
      },
    ));

  it('a bound array, object and options follow changes made in place, before and after an edit', () =>
    inVue(
      `<form-field-picker multiple :options="s.options" v-model="s.sizes" />
      <form-field-group v-model="s.home" fields='[{ "type": "text", "key": "city", "label": "City" }]' />`,
      { options: ['S', 'M'], sizes: [], home: { city: 'Ely' } },
      async (page, state) => {
        const shown = async () => [
          await page.getByRole('checkbox').evaluateAll((all) => all.map(({ checked }) => checked)),
          await page.getByLabel('City').inputValue(),
        ];
        await eventually(shown, [[false, false], 'Ely']);
        await page.evaluate(() => (window.s.sizes.push('S'), (window.s.home.city = 'York')));
        await eventually(shown, [[true, false], 'York']);

        await page.getByLabel('M', { exact: true }).check();
        await fill(page, 'City', 'Hull');
        assert.deepEqual((await state()).sizes, ['S', 'M']);
        await page.evaluate(() => {
          window.s.options.push('L');
          window.s.sizes.shift();
          window.s.home.city = 'Bath';
        });
        await eventually(shown, [[false, true, false], 'Bath']);
      },
    ));

  it('unreadable text outlives a render that has another cause', () =>
    inVue(
      `<form-field-number label="One" v-model="s.one" />
      <form-field-number label="Two" :value="s.two" @input="s.two = $event.target.value" />
      <button @click="s.clicks++">{{ s.clicks }}</button>`,
      { one: 1, two: 2, clicks: 0 },
      async (page) => {
        const inputs = [await fill(page, 'One', 'abc'), await fill(page, 'Two', 'def')];
        await page.getByRole('button', { name: '0' }).click();
        await page.getByRole('button', { name: '1' }).waitFor();
        assert.deepEqual(await Promise.all(inputs.map((one) => one.inputValue())), ['abc', 'def']);
      },
    ));

  it('a property that becomes null is unset, and not 0 or empty', () =>
    inVue(
      `<form-field-number :max="s.max" :value="s.value" /><form-root :action="s.action" />`,
      { max: 9, value: 5, action: '/there' },
      async (page) => {
        await page.evaluate(() =>
          Object.assign(window.s, { max: null, value: null, action: null }),
        );
        const read = () => {
          const [{ max, value }, { action }] = document.querySelector('#app').children;
          return [max, value, action];
        };
        assert.deepEqual(await page.evaluate(read), [undefined, null, undefined]);
      },
    ));

  it('a checkbox and lone radio buttons send their `value`, and take v-model with `type`', () =>
    inVue(
      `<form><form-field-checkbox name="news" value="yes" label="News" checked />
      <form-field-radio v-for="size in ['S', 'L']" type="radio" name="size" :value="size" :label="size" v-model="s.size" />
      </form>`,
      { size: 'L' },
      async (page, state) => {
        const sent = () =>
          page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);
        await eventually(sent, 'news=yes&size=L');
        await page.getByRole('radio', { name: 'S' }).check();
        await eventually(sent, 'news=yes&size=S');
        assert.equal((await state()).size, 'S');
      },
    ));

  it('radio buttons, checkboxes and options keep the types of their bound values', () =>
    inVue(
      `<form-field-radio v-for="n in [0, 2]" type="radio" name="n" :value="n" :label="'R' + n" v-model="s.one" />
      <form-field-checkbox v-for="n in [3, 4]" type="checkbox" :value="n" :label="'C' + n" v-model="s.some" />
      <form-field-picker label="Pick" v-model="s.pick"><option v-for="n in [5, 6]" :value="n">P{{ n }}</option></form-field-picker>`,
      { one: 2, some: [3], pick: 5 },
      async (page, state) => {
        const ticks = () =>
          Promise.all(['R0', 'R2', 'C3', 'C4'].map((name) => page.getByLabel(name).isChecked()));
        await eventually(ticks, [false, true, true, false]);
        for (const name of ['R0', 'C4', 'C3']) await page.getByLabel(name).click();
        await page.getByLabel('Pick').selectOption({ label: 'P6' });
        await eventually(ticks, [true, false, false, true]);
        assert.deepEqual(await state(), { one: 0, some: [4], pick: 6 });
      },
    ));

  it('v-model.number leaves text that cannot be read', () =>
    inVue(
      '<form-field-number label="Age" v-model.number="s.age" /><button>{{ s }}</button>',
      { age: 1 },
      async (page) => {
        const input = await fill(page, 'Age', 'abc');
        await input.press('Tab');
        await page.getByText('cannot be read').first().waitFor();
        assert.equal(await input.inputValue(), 'abc');
      },
    ));

  it('<FormRoot> is a plain form on a server, and keeps what is typed into that', async () => {
    const model = { children: [{ type: 'text', key: 'town', label: 'Town' }] };
    const html = await renderToString(createSSRApp(() => h(FormRoot, { model })));
    await withScript(
      `import 'formloom'; import { FormRoot } from 'formloom/vue'; import { createSSRApp, h } from 'vue';
      const app = document.getElementById('app');
      app.innerHTML = ${JSON.stringify(html)};
      const model = ${JSON.stringify(model)};
      window.hydrate = () => void createSSRApp(() => h(FormRoot, { model })).mount(app);`,
      async (page) => {
        await page.getByLabel('Town').pressSequentially('El');
        await page.evaluate(() => window.hydrate());
        await page.locator('form-field-text input:focus').waitFor();
        await page.keyboard.type('y');
        assert.deepEqual(await page.locator('form-root').evaluate(({ form }) => form.values), {
          town: 'Ely',
        });
      },
    );
  });
});
