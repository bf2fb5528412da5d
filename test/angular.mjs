// What `formloom/angular` does in a page, zoneless and compiled just in time.
/* global app, application, tools */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { ATTRIBUTES, asAttribute, asBinding } from './support/angular-attributes.mjs';
import { eventually, fill, pageOf, textsOf, visitFile } from './support/pages.mjs';
import { project, read } from './support/project.mjs';

/** The tests share one page, since Angular's compiler is slow to load. */
let page;
let closePage;

async function openPage() {
  project.write('angular.js', read('test/fixtures/angular.js'));
  await project.bundle('angular.js');
  project.write('angular.html', pageOf('<script type="module" src="out/angular.js"></script>'));
  await new Promise((onOpen, onFailure) => {
    const visit = visitFile(project.folder, 'angular.html', (opened) => {
      page = opened;
      onOpen();
      return new Promise((leave) => {
        closePage = () => {
          leave();
          return visit;
        };
      });
    });
    visit.catch(onFailure);
  });
}

const run = (task, argument) => page.evaluate(task, argument);
const expect = (task, expected) => eventually(() => run(task), expected);
const shows = (...messages) => eventually(textsOf(page, '[part~=error]'), messages);
const holds = (label, text) => eventually(() => page.getByLabel(label).inputValue(), text);
const type = (label, text) => fill(page, label, text);
const leave = () => page.locator('#away').click();
/** For a check that nothing happens. */
const rest = () => page.waitForTimeout(100);

/**
 * Draws a template, whose members `setUp` makes in the page. What Angular throws fails the test,
 * ExpressionChangedAfterItHasBeenChecked included.
 */
async function draw(template, setUp, use) {
  await run(`void (window.setUp = ${setUp})`);
  await run((text) => window.mount(text), `${template}<button id="away">Away</button>`);
  await use();
  assert.deepEqual(await run(() => window.errors), []);
}

const oneControl = ({ FormControl }) => ({ control: new FormControl(null) });
const codes = () => Object.keys(app.control.errors ?? {});

describe('formloom/angular', () => {
  before(openPage);
  after(() => closePage?.());

  // It comes first, since the tests of every attribute define every tag.
  it('defines a late tag when it is first used, and binds it to a control', async () => {
    assert.equal(await run(() => !!customElements.get('form-field-rating')), false);
    await draw(
      '<form-field-rating label="Stay" max="4" [formControl]="control" />',
      ({ FormControl }) => ({ control: new FormControl(9) }),
      async () => {
        await expect(codes, ['rangeOverflow']);
        await page.getByRole('radio', { name: '3 stars' }).check();
        await expect(() => [app.control.value, app.control.valid], [3, true]);
      },
    );
  });

  describe('inputs and outputs', () => {
    for (const [way, write] of Object.entries({ written: asAttribute, bound: asBinding })) {
      it(`takes the text of every attribute of every tag, ${way}`, () =>
        // The elements stay out of the page, since they would fetch `src`.
        draw(
          `<ng-template #all>${ATTRIBUTES.map(write).join('')}</ng-template>
          <i (click)="make(all)">Make</i>`,
          ({ inject, ApplicationRef }) => {
            const views = inject(ApplicationRef);
            const make = (template) => {
              app.view = template.createEmbeddedView();
              views.attachView(app.view);
              app.view.detectChanges();
            };
            return { make };
          },
          async () => {
            await page.getByText('Make').click();
            // A directive defines a late tag when it is first used.
            const defined = (attributes) =>
              Promise.all(attributes.map(({ tag }) => customElements.whenDefined(tag))).then(
                () => new Promise((resolve) => setTimeout(resolve)),
              );
            await run(defined, ATTRIBUTES);
            const differing = (attributes) =>
              attributes.filter(({ tag, name, property, text }, index) => {
                const plain = document.createElement(tag);
                plain.setAttribute(name, text);
                const drawn = app.view.rootNodes[index];
                return JSON.stringify(drawn[property]) !== JSON.stringify(plain[property]);
              });
            assert.deepEqual(await run(differing, ATTRIBUTES), []);
          },
        ));
    }

    it('reads the attributes value and checked as HTML does', () =>
      draw(
        `<form-field-number value="5" /><form-field-checkbox checked value="yes" />
        <form-field-radio value="a" />`,
        () => ({}),
        () =>
          expect(
            () => [...document.querySelectorAll('[value]')].map(({ value }) => value),
            [5, true, null],
          ),
      ));

    it('gives a property its default back when an input has no value', () =>
      draw(
        '<form-root [view]="view()" [submitLabel]="view()" />',
        ({ signal }) => ({ view: signal('tabs') }),
        async () => {
          const properties = () => {
            const { view, submitLabel } = document.querySelector('form-root');
            return [view, submitLabel];
          };
          await expect(properties, ['tabs', 'tabs']);
          await run(() => app.view.set(undefined));
          await expect(properties, ['steps', undefined]);
        },
      ));

    it('calls each listener once, and leaves children in their slots', () =>
      draw(
        `<form-root [model]="spec" (form-submit)="heard.push($event.detail.value)">
          <p slot="footer">Small print</p>
        </form-root>
        <form-field-picker label="Size" [formControl]="control"
          (input)="heard.push(control.value)" (change)="heard.push($event.type)">
          @for (size of ['S', 'L']; track size) { <option>{{ size }}</option> }
        </form-field-picker>`,
        ({ FormControl }) => ({
          heard: [],
          control: new FormControl('L'),
          spec: { children: [{ type: 'text', key: 'a', default: 'x' }] },
        }),
        async () => {
          await page.getByRole('button', { name: 'Submit' }).click();
          await page.getByRole('combobox').selectOption('S');
          await expect(() => app.heard, [{ a: 'x' }, 'S', 'change']);
          assert.ok(await page.getByText('Small print').isVisible());
        },
      ));
  });

  describe('values', () => {
    it("makes a control dirty for the person's edit alone, and tells of each once", () =>
      draw(
        '<form-field-number ngDefaultControl label="Age" [min]="1" [formControl]="control" />',
        ({ FormControl }) => {
          const control = new FormControl(0);
          const heard = [];
          control.valueChanges.subscribe((value) => heard.push(value));
          return { control, heard };
        },
        async () => {
          await run(() => app.control.setValue(7));
          await holds('Age', '7');
          await expect(() => app.control.dirty, false);
          await type('Age', '12');
          await expect(() => [app.control.dirty, app.heard], [true, [7, 1, 12]]);
        },
      ));

    it('leaves half-typed text alone when its value is written back', () =>
      draw(
        '<form-field-number label="Age" [formControl]="control" />',
        ({ FormControl }) => {
          const control = new FormControl(3);
          control.valueChanges.subscribe((value) => control.setValue(value, { emitEvent: false }));
          return { control };
        },
        async () => {
          await type('Age', '-5');
          await holds('Age', '-5');
          await expect(() => app.control.value, -5);
        },
      ));

    for (const updateOn of ['blur', 'submit']) {
      it(`holds an edit and its errors back until ${updateOn}`, () =>
        draw(
          `<form [formGroup]="group"><form-field-number label="Age" min="18" formControlName="age" />
          <button>Send</button></form>`,
          `({ FormControl, FormGroup }) => {
            const control = new FormControl(30, { updateOn: '${updateOn}' });
            return { control, group: new FormGroup({ age: control }) };
          }`,
          async () => {
            const commit = updateOn === 'blur' ? leave : () => page.getByText('Send').click();
            const state = () => [app.control.value, Object.keys(app.control.errors ?? {})];
            await type('Age', '5');
            if (updateOn === 'submit') await leave();
            await rest();
            assert.deepEqual(await run(state), [30, []]);
            await commit();
            await expect(state, [5, ['rangeUnderflow']]);
            await type('Age', 'abc');
            await commit();
            await expect(state, [null, ['badInput']]);
          },
        ));
    }

    it('binds ngModel in a loop inside a form, and resets it', () =>
      draw(
        `<form #form="ngForm">
          <p id="status">{{ form.status }}</p>
          @for (row of rows; track row) {
            <form-field-number [label]="row.label" [name]="'row' + $index" required max="9"
              [(ngModel)]="row.count" />
          }
          <button>Send</button><button type="button" (click)="form.resetForm()">Clear</button>
        </form>`,
        () => ({ rows: [{ label: 'Cats', count: 1 }, { label: 'Dogs' }] }),
        async () => {
          await holds('Cats', '1');
          await page.getByText('Send').click();
          await shows('Enter Dogs');
          await type('Dogs', '2');
          await eventually(textsOf(page, '#status'), ['VALID']);
          await type('Cats', '10');
          await eventually(textsOf(page, '#status'), ['INVALID']);
          await expect(() => app.rows.map(({ count }) => count), [10, 2]);
          await page.getByText('Clear').click();
          await holds('Cats', '');
          await shows();
        },
      ));

    it('follows the rows of a FormArray', () =>
      draw(
        `<div [formGroup]="group"><div formArrayName="ages">
          @for (age of ages.controls; track age) {
            <form-field-number [label]="'Age ' + $index" min="18" [formControlName]="$index" />
          }
        </div></div><i (click)="ages.removeAt(0)">Remove</i>`,
        ({ FormArray, FormControl, FormGroup }) => {
          const ages = new FormArray([new FormControl(5), new FormControl(30)]);
          return { ages, group: new FormGroup({ ages }) };
        },
        async () => {
          await run(() => app.group.markAllAsTouched());
          await shows('Age 0 must be 18 or more');
          await page.getByText('Remove').click();
          await eventually(() => page.locator('form-field-number').count(), 1);
          await holds('Age 0', '30');
          await shows();
          await expect(() => [app.ages.value, app.ages.status], [[30], 'VALID']);
        },
      ));

    it('starts afresh with another FormGroup, and takes its errors off the last', () =>
      draw(
        '<div [formGroup]="group()"><form-field-number label="Age" formControlName="age" /></div>',
        ({ FormControl, FormGroup, Validators, signal }) => {
          const groups = [null, Validators.required].map(
            (validator) => new FormGroup({ age: new FormControl(null, validator) }),
          );
          return { groups, group: signal(groups[0]) };
        },
        async () => {
          await type('Age', 'abc');
          await leave();
          await shows('Check Age: “abc” cannot be read');
          await run(() => app.group.set(app.groups[1]));
          await holds('Age', '');
          await shows();
          await expect(() => app.groups.map(({ status }) => status), ['VALID', 'INVALID']);
          await type('Age', '4');
          await expect(() => app.groups.map(({ value }) => value.age), [null, 4]);
        },
      ));

    it('binds a group, a list, a table and files, with the errors inside them', () =>
      draw(
        `<div [formGroup]="group">
          <form-field-group label="Home" formControlName="home" [fields]="fields" />
          <form-field-list label="Tags" formControlName="tags" item='{"type":"text"}' />
          <form-field-table label="Stops" formControlName="stops" fields='[{"type":"text","key":"town"}]' />
          <form-field-file label="Files" formControlName="files" />
        </div>`,
        ({ FormBuilder, inject }) => ({
          group: inject(FormBuilder).group({
            home: null,
            tags: [['a']],
            stops: [[{ town: 'York' }]],
            files: null,
          }),
          fields: [
            { type: 'number', key: 'floor', label: 'Floor' },
            { type: 'text', key: 'city', label: 'City', required: true },
          ],
        }),
        async () => {
          await page.getByRole('gridcell', { name: 'York' }).waitFor();
          await expect(() => app.group.controls.home.errors, {
            valueMissing: { message: 'Enter City', path: '/city' },
          });
          assert.equal(await run(() => app.group.dirty), false);
          await run(() => app.group.markAllAsTouched());
          await shows('Enter City');
          await type('Floor', 'abc');
          await type('City', 'Leeds');
          await page.locator('form-field-list input').fill('b');
          const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') };
          await page.locator('form-field-file input').setInputFiles(file);
          await expect(() => {
            const { home, tags, files } = app.group.value;
            return [home, tags, files?.[0].name, Object.keys(app.group.controls.home.errors)];
          }, [{ floor: null, city: 'Leeds' }, ['b'], 'a.txt', ['badInput']]);
          await run(() => app.group.reset());
          await holds('Floor', '');
          await shows();
          await expect(() => [app.group.dirty, app.group.value.tags], [false, null]);
        },
      ));

    it('binds lone radio buttons to one control', () =>
      draw(
        `<form-field-radio label="Tea" value="tea" [formControl]="control" />
        <form-field-radio label="Milk" value="milk" [formControl]="control" />`,
        ({ FormControl }) => ({ control: new FormControl('milk') }),
        async () => {
          const state = () => [
            app.control.value,
            app.control.status,
            ...[...document.querySelectorAll('form-field-radio')].map(({ checked }) => checked),
          ];
          await expect(state, ['milk', 'VALID', false, true]);
          await page.getByLabel('Tea').check();
          await expect(state, ['tea', 'VALID', true, false]);
        },
      ));

    it('binds lone radio buttons by the values that they are given', () =>
      draw(
        `@for (n of [0, 2]; track n) { <form-field-radio [label]="'R' + n" [value]="n" [formControl]="control" /> }`,
        ({ FormControl }) => ({ control: new FormControl(2) }),
        async () => {
          const state = () => [
            app.control.value,
            ...[...document.querySelectorAll('form-field-radio')].map(({ checked }) => checked),
          ];
          await expect(state, [2, false, true]);
          await page.getByLabel('R0').check();
          await expect(state, [0, true, false]);
        },
      ));

    it("binds fields of a model, and leaves its server's issues", () =>
      draw(
        `<form-root [model]="form">
          <form-field-number path="age" [formControl]="control" />
          <form-field-text [model]="form.field('town')" />
        </form-root>`,
        ({ createForm, FormControl, Validators }) => ({
          control: new FormControl(30, Validators.max(99)),
          form: createForm({
            children: [
              { type: 'number', key: 'age', label: 'Age', min: 18 },
              { type: 'text', key: 'town', label: 'Town' },
            ],
          }),
        }),
        async () => {
          await holds('Age', '30');
          await run(() => app.form.set('age', 5));
          await expect(() => [app.control.value, app.control.dirty], [5, false]);
          await expect(codes, ['rangeUnderflow']);
          await run(() => app.form.setIssues([{ path: '/town', message: 'Unknown town' }]));
          await type('Age', '100');
          await leave();
          await shows('Age must be 99 or less', 'Unknown town');
        },
      ));
  });

  describe("the element's errors", () => {
    it('reach the control after the template has read it, and follow an input', () =>
      draw(
        `<p id="status">{{ control.status }}</p>
        <form-field-number label="Age" [min]="min()" [formControl]="control" />`,
        ({ FormControl, signal }) => ({ control: new FormControl(5), min: signal(18) }),
        async () => {
          await eventually(textsOf(page, '#status'), ['INVALID']);
          await expect(() => app.control.errors, {
            rangeUnderflow: { min: 18, message: 'Age must be 18 or more' },
          });
          await run(() => app.min.set(undefined));
          await eventually(textsOf(page, '#status'), ['VALID']);
        },
      ));

    it('outlast setValidators and setErrors', () =>
      draw('<form-field-number label="Age" [formControl]="control" />', oneControl, async () => {
        await type('Age', 'abc');
        await expect(codes, ['badInput']);
        await run(() => app.control.setErrors(null));
        await expect(codes, ['badInput']);
        await run(() => {
          app.control.setValidators([]);
          app.control.updateValueAndValidity();
        });
        await expect(codes, ['badInput']);
      }));

    it('keep the control pending while an async rule runs', () =>
      draw(
        '<form-field-text label="Name" [rules]="rules" [formControl]="control" />',
        ({ FormControl }) => {
          const control = new FormControl(null);
          const heard = new Set();
          control.statusChanges.subscribe((status) => heard.add(status));
          const rule = async () => new Promise((resolve) => Object.assign(app, { resolve }));
          return { control, heard, rules: [rule] };
        },
        async () => {
          await type('Name', 'a');
          await expect(() => [...app.heard], ['PENDING']);
          await run(() => app.resolve({ code: 'taken' }));
          await expect(codes, ['taken']);
          await type('Name', 'b');
          await expect(() => app.control.status, 'PENDING');
          await run(() => app.resolve());
          await expect(() => [...app.heard], ['PENDING', 'INVALID', 'VALID']);
        },
      ));

    it('leave the control with the element', () =>
      draw(
        '@if (isShown()) { <form-field-text required [formControl]="control" [minLength]="3" /> }',
        ({ FormControl, signal }) => ({ control: new FormControl('a'), isShown: signal(true) }),
        async () => {
          await expect(codes, ['tooShort']);
          await run(() => app.isShown.set(false));
          await expect(() => app.control.status, 'VALID');
        },
      ));
  });

  describe("Angular's errors", () => {
    it("show in Formloom's words and language once touched, and go when untouched", () =>
      draw(
        `<div [formGroup]="group">
          <form-field-number label="A" formControlName="min" />
          <form-field-text label="B" formControlName="minLength" />
          <form-field-text label="C" formControlName="maxLength" />
          <form-field-text label="D" formControlName="email" />
          <form-field-text label="E" formControlName="pattern" />
          <form-field-picker label="Size" formControlName="composed" options='["S", "L"]' />
          <form-field-checkbox label="Terms" formControlName="terms" />
          <form-field-checkbox label="News" formControlName="news" />
          <form-field-number label="Zahl" lang="de" formControlName="max" />
        </div>`,
        ({ FormBuilder, Validators, inject }) => ({
          group: inject(FormBuilder).group({
            min: [1, Validators.min(2)],
            minLength: ['a', Validators.minLength(2)],
            maxLength: ['ab', Validators.maxLength(1)],
            email: ['a', Validators.email],
            pattern: ['a', Validators.pattern(/b/)],
            composed: [null, Validators.compose([Validators.required])],
            terms: [false, Validators.requiredTrue],
            news: [false, Validators.required],
            max: [3, Validators.max(2)],
          }),
        }),
        async () => {
          await rest();
          await shows();
          await run(() => app.group.markAllAsTouched({ emitEvent: false }));
          await shows(
            'A must be 2 or more',
            'B must be at least 2 characters',
            'C must be at most 1 character',
            'D must be an email address, like name@example.com',
            'Enter E in the requested format',
            'Choose Size',
            'Select Terms to continue',
            'Zahl darf höchstens 2 sein',
          );
          await run(() => app.group.markAsUntouched());
          await shows();
          await holds('Zahl', '3');
        },
      ));

    it('mark a field as required for as long as its control is', () =>
      draw(
        `<form-field-text label="Name" [formControl]="control" [messages]="{ required: 'Who?' }" />`,
        ({ FormControl, Validators }) => ({ control: new FormControl('', Validators.required) }),
        async () => {
          const marked = () => page.locator('form-field-text:state(required)').count();
          await eventually(marked, 1);
          await page.getByLabel('Name').focus();
          await leave();
          await shows('Who?');
          await expect(() => [app.control.touched, app.control.errors], [true, { required: true }]);
          await run(() => {
            app.control.removeValidators(tools.Validators.required);
            app.control.updateValueAndValidity();
          });
          await eventually(marked, 0);
          await shows();
          await expect(codes, []);
        },
      ));

    it("take their words from the error or from the element's messages", () =>
      draw(
        `<form-field-text label="Name" [formControl]="control" messages='{"short":"{by} more"}' />`,
        ({ FormControl }) => ({
          control: new FormControl('', {
            validators: ({ value }) =>
              ({ a: { a: 'Not a' }, b: { b: { message: 'Not b' } }, c: { short: { by: 2 } } })[
                value
              ],
            asyncValidators: async ({ value }) => (value === 'd' ? { taken: true } : null),
          }),
        }),
        async () => {
          await run(() => app.control.markAsTouched());
          const WORDS = { a: 'Not a', b: 'Not b', c: '2 more', d: 'Check Name' };
          for (const [text, message] of Object.entries(WORDS)) {
            await type('Name', text);
            await shows(message);
          }
          await type('Name', 'e');
          await shows();
          await run(() => app.control.setErrors({ server: 'Try later' }));
          await shows('Try later');
          await run(() => app.control.setErrors(null));
          await shows();
          await expect(() => app.control.status, 'VALID');
        },
      ));

    it("are said once where Angular's directive reads the element's attribute", () =>
      draw(
        '<form-field-text label="Code" ngModel required minlength="3" pattern="[a-z]*" />',
        () => ({}),
        async () => {
          await page.getByLabel('Code').focus();
          await leave();
          await shows('Enter Code');
          await type('Code', '1');
          await shows('Enter Code in the requested format', 'Code must be at least 3 characters');
        },
      ));

    it('wait for the click that leaves the control, and so do not move its button away', () =>
      draw(
        `<form-field-text label="Name" [formControl]="control" /><b (click)="clicks.push(1)">Go</b>`,
        ({ FormControl }) => ({ clicks: [], control: new FormControl('', () => ({ no: 'No' })) }),
        async () => {
          await page.getByLabel('Name').focus();
          await page.getByText('Go').click({ delay: 100 });
          await shows('No');
          await expect(() => app.clicks, [1]);
        },
      ));
  });

  describe('touch, reset and disabled', () => {
    const FORM = `<form [formGroup]="group" (ngSubmit)="group.valid && group.reset()">
      <form-field-number label="Age" formControlName="age" />
      <form-field-text label="Town" formControlName="town" />
      <button>Send</button><button type="reset">Reset</button>
      <button type="button" (click)="group.reset()">Clear</button>
    </form>`;
    const twoControls = ({ FormControl, FormGroup, Validators }) => ({
      group: new FormGroup({
        age: new FormControl(null, Validators.required),
        town: new FormControl('York', { nonNullable: true }),
      }),
    });

    for (const button of ['Reset', 'Clear']) {
      it(`clears unreadable text, errors and touch with the button ${button}`, () =>
        draw(FORM, twoControls, async () => {
          await type('Town', 'Leeds');
          await page.getByText('Send').click();
          await shows('Enter Age');
          await type('Age', 'abc');
          await page.getByText(button).click();
          await rest();
          await holds('Age', '');
          await holds('Town', 'York');
          await shows();
          assert.deepEqual(await run(() => [app.group.value, app.group.touched, app.group.dirty]), [
            { age: null, town: 'York' },
            false,
            false,
          ]);
        }));
    }

    it('shows no error after a submit that resets the form', () =>
      draw(FORM, twoControls, async () => {
        await (await type('Age', '3')).press('Enter');
        await holds('Age', '');
        await rest();
        await shows();
      }));

    it('keeps unreadable text when untouched, and is touched by reportValidity', () =>
      draw(FORM, twoControls, async () => {
        await type('Age', 'abc');
        await leave();
        await shows('Check Age: “abc” cannot be read');
        await run(() => app.group.markAsUntouched());
        await shows();
        await holds('Age', 'abc');
        await run(() => document.querySelector('form-field-number').reportValidity());
        await expect(() => app.group.touched, true);
      }));

    it('shows no error while disabled', () =>
      draw(FORM, twoControls, async () => {
        const isDisabled = () => page.getByLabel('Age').isDisabled();
        await run(() => app.group.markAllAsTouched());
        await shows('Enter Age');
        await run(() => app.group.disable());
        await eventually(isDisabled, true);
        await shows();
        await run(() => app.group.enable());
        await eventually(isDisabled, false);
        await shows('Enter Age');
      }));
  });

  describe('injectField', () => {
    const withRows = ({ createForm, injectField, signal }) => {
      const form = createForm(
        { children: [{ type: 'list', key: 'tags', item: { type: 'text' } }] },
        { values: { tags: ['a', 'b'] } },
      );
      const path = signal('tags/0');
      return { form, path, tag: injectField(form, path) };
    };

    it('writes nothing while no field is at its path', () =>
      draw('{{ tag.value() }}', withRows, async () => {
        await run(() => app.path.set('tags/1'));
        await expect(() => app.tag.value(), 'b');
        await run(() => app.form.remove('tags/0'));
        await run(() => app.tag.value.set('c'));
        await expect(() => app.form.get('tags'), ['b']);
      }));

    it('follows edits, moved rows and its path, and can be set', () =>
      draw(
        '<p>{{ tag.value() }} {{ tag.snapshot().touched }}</p><input id="own" [(ngModel)]="tag.value" />',
        withRows,
        async () => {
          const says = (text) => eventually(textsOf(page, 'app-root > p'), [text]);
          await says('a false');
          await run(() => app.tag.field().touch());
          await says('a true');
          await run(() => app.form.move('tags/0', 1));
          await says('b false');
          await run(() => app.path.set('tags/1'));
          await says('a true');
          await page.locator('#own').fill('c');
          await expect(() => app.form.values.tags, ['b', 'c']);
          await run(() => app.form.remove('tags/1'));
          await expect(() => app.tag.snapshot().hidden, true);
        },
      ));

    it('stops following when its component is destroyed', () =>
      draw('{{ tag.value() }}', withRows, async () => {
        const valueAfterDestroy = () => {
          application.destroy();
          app.form.set('tags/0', 'z');
          return app.tag.value();
        };
        assert.equal(await run(valueAfterDestroy), 'a');
      }));
  });
});
