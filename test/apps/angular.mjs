// Builds test/apps/angular with Angular's CLI, ahead of time and with strict templates.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { ATTRIBUTES, asAttribute, asBinding } from '../support/angular-attributes.mjs';
import { installApp } from '../support/apps.mjs';
import { eventually, fill, jsonOf, textsOf, visitFile } from '../support/pages.mjs';

const SOUND = [
  ...ATTRIBUTES.flatMap((attribute) => [asAttribute(attribute), asBinding(attribute)]),
  '<form-field-number [min]="null" [value]="3" (input)="$event.target.value?.toFixed()" />',
  '<form-field-checkbox value="yes" checked required="required" />',
  '<form-root [model]="spec" (form-submit)="$event.detail.value.age.toFixed()" />',
  `<form-root src="/form.json" (form-submit)="$event.detail.value['any']" />`,
  '<form-root [model]="null" (form-change)="$event.detail.path.trim()" />',
];

const MISTAKES = [
  `<form-field-number [min]="'x'" />`,
  '<form-field-number min="x" />',
  '<form-field-number [mni]="1" />',
  '<form-field-number [value]="true" />',
  '<form-field-number (input)="$event.target.value?.trim()" />',
  '<form-field-text input="emial" />',
  '<form-field-text [required]="1" />',
  '<form-field-picker options="S, L" />',
  '<form-field-txet />',
  '<form-root [model]="1" />',
  '<form-root (form-submit)="$event.detail.vaule" />',
  '<form-root [model]="form" (form-submit)="$event.detail.value.aeg" />',
  '<form-root [model]="spec" (form-submit)="$event.detail.value.age.trim()" />',
];

const COMPONENT = `import { Component } from '@angular/core';
import { createForm, defineForm, number } from 'formloom';
import { FORMLOOM } from 'formloom/angular';

@Component({ imports: [FORMLOOM], templateUrl: './checked.html' })
export class Checked {
  spec = defineForm({ children: [number('age', { required: true })] });
  form = createForm(this.spec);
}`;

describe("Angular's CLI", () => {
  let app;
  const open = (selector, use) =>
    visitFile(app.path('dist/app/browser'), 'index.html', (page) => use(page.locator(selector)));

  before(async () => {
    app = await installApp('angular');
    await app.run('npm run build');
  });

  it('builds a reactive form that shows its errors, resets and saves', () =>
    open('app-sign-up', async (scope) => {
      const errors = textsOf(scope, '[part~=error]');
      await fill(scope, 'Age', '5');
      await scope.getByRole('button', { name: 'Sign up' }).click();
      await eventually(errors, ['Enter Name', 'Age must be 18 or more']);
      await fill(scope, 'Name', 'admin');
      await fill(scope, 'Age', 'abc');
      await eventually(errors, ['Choose another name', 'Check Age: “abc” cannot be read']);
      assert.equal(await jsonOf(scope, 'output')(), null);

      await scope.getByRole('button', { name: 'Start again' }).click();
      await eventually(errors, []);
      assert.equal(await scope.getByLabel('Age').inputValue(), '');

      await fill(scope, 'Name', 'Ann');
      await (await fill(scope, 'Age', '30')).press('Enter');
      await eventually(jsonOf(scope, 'output'), { name: 'Ann', age: 30, plan: 'Free' });
    }));

  it('builds a template-driven form that is valid when its control is', () =>
    open('app-newsletter', async (scope) => {
      const isDisabled = () => scope.getByRole('button', { name: 'Subscribe' }).isDisabled();
      await fill(scope, 'Email', 'ann@example.com');
      await eventually(textsOf(scope, 'output'), ['ann@example.com']);
      await eventually(isDisabled, false);
      await fill(scope, 'Email', 'ann');
      await eventually(isDisabled, true);
    }));

  it('builds a whole form with a slot, a signal and the submit event', () =>
    open('app-order', async (scope) => {
      await fill(scope, 'Quantity', '3');
      await eventually(textsOf(scope, '[slot=footer]'), ['Items: 3']);
      await (await fill(scope, 'Product', 'Yarn')).press('Enter');
      await eventually(textsOf(scope, 'output'), ['Yarn']);
    }));

  it('compiles every attribute of every tag, and finds each mistake in a template', async (test) => {
    const lines = [...MISTAKES, ...SOUND];
    app.write('src/checked/checked.ts', COMPONENT);
    app.write('src/checked/checked.html', lines.join('\n'));
    test.after(() => rmSync(app.path('src/checked'), { recursive: true }));
    const report = await app.run('npx ngc -p tsconfig.json').catch(({ message }) => message);
    const refused = [...report.matchAll(/checked\.html\S*?:(?:.\[\d+m)?(\d+)/g)].map(
      ([, line]) => lines[line - 1],
    );
    assert.deepEqual(new Set(refused), new Set(MISTAKES));
  });
});
