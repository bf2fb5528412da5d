// React's components, hydrated and in Strict Mode.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, fill } from './support/pages.mjs';
import { withScript } from './support/scripts.mjs';

/** `body` is that of a component, which is rendered to HTML and then hydrated. */
const hydrated = (body, use, imports = "import 'formloom';") =>
  withScript(
    `${imports} import * as F from 'formloom/react';
    import { StrictMode, useState } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    import { renderToString } from 'react-dom/server';
    function App() { ${body} }
    const app = document.getElementById('app');
    app.innerHTML = renderToString(<App />);
    await new Promise((resolve) => setTimeout(resolve, 50));
    hydrateRoot(app, <StrictMode><App /></StrictMode>);`,
    use,
  );

describe("React's components", () => {
  for (const [when, imports] of Object.entries({
    'before hydration': undefined,
    'by themselves': '',
  })) {
    it(`keep a form through renders and submit once, with tags registered ${when}`, () =>
      hydrated(
        `const [edits, setEdits] = useState(0);
        const [sent, setSent] = useState([]);
        return <>
          <F.FormRoot ref={(root) => void (window.root = root)} className="order" submitLabel="Go"
            model={{ children: [{ type: 'text', key: 'town', label: 'Town' }] }}
            onFormChange={() => setEdits((count) => count + 1)}
            onFormSubmit={({ detail }) => setSent((all) => [...all, detail.value.town + edits])} />
          <p>Edits: {edits}</p><output>{sent.join()}</output></>;`,
        async (page) => {
          await fill(page, 'Town', 'Ely');
          await page.getByText('Edits: 3').waitFor();
          await page.locator('.order').getByRole('button', { name: 'Go' }).click();
          await eventually(() => page.locator('output').textContent(), 'Ely3');
          assert.equal(await page.evaluate(() => window.root.localName), 'form-root');
        },
        imports,
      ));
  }

  it('take back an edit that the page refuses, and leave half-typed text alone', () =>
    hydrated(
      `const [code, setCode] = useState('a');
      const [price, setPrice] = useState(1);
      return <>
        <F.FormFieldText label="Code" value={code} onChange={({ target }) => target.value?.length < 3 && setCode(target.value)} />
        <F.FormFieldNumber label="Price" value={price} onChange={({ target }) => setPrice(target.value)} />
        <F.FormFieldCheckbox label="Never" checked={false} onChange={() => {}} /></>;`,
      async (page) => {
        await eventually(() => page.getByLabel('Code').inputValue(), 'a');
        assert.equal(await (await fill(page, 'Code', 'wxyz')).inputValue(), 'wx');
        assert.equal(await (await fill(page, 'Price', '-2.0')).inputValue(), '-2.0');
        await page.getByLabel('Never').click();
        await eventually(() => page.getByLabel('Never').isChecked(), false);
      },
    ));

  it('unset a prop that has gone', () =>
    hydrated(
      `const [props, setProps] = useState({ required: true, minLength: 3, hideLabel: true });
      return <><F.FormFieldText label="A" {...props} /><button onClick={() => setProps({})}>Drop</button></>;`,
      async (page) => {
        const read = () =>
          page
            .locator('form-field-text')
            .evaluate(({ field: { spec } }) => [spec.required, spec.minLength, spec.hideLabel]);
        await page.waitForFunction(() => Object.keys(document.querySelector('button')).length);
        await eventually(read, [true, 3, true]);
        await page.getByText('Drop').click();
        await eventually(read, [undefined, undefined, undefined]);
      },
    ));

  it('keep a controlled value when React resets a form after its action', () =>
    hydrated(
      `const [town, setTown] = useState('');
      const [sent, setSent] = useState([]);
      return <form action={(data) => setSent([...sent, data.get('town')])}>
        <F.FormFieldText label="Town" name="town" value={town} onChange={({ target }) => setTown(target.value)} />
        <button>Go</button><output>{sent.join()}</output></form>;`,
      async (page) => {
        await page.waitForFunction(() => Object.keys(document.querySelector('button')).length);
        await fill(page, 'Town', 'Ely');
        for (const sent of ['Ely', 'Ely,Ely']) {
          await page.getByText('Go').click();
          await eventually(() => page.locator('output').textContent(), sent);
        }
      },
    ));

  it('take a focus that is asked for before their tag is registered', () =>
    hydrated(
      `const ref = useRef(); useEffect(() => ref.current.focus(), []);
      return <F.FormFieldText label="Town" ref={ref} />;`,
      (page) => page.locator('input:focus').waitFor(),
      "import { useEffect, useRef } from 'react';",
    ));
});
