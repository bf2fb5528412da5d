// Writes the Angular directive of each tag from the manifest, so that a new control needs no work.
import { format, resolveConfig } from 'prettier';
import { lateTags } from './element-list.mjs';

export const DIRECTIVES = 'src/frameworks/angular/directives.ts';

/** The attributes by which Angular's forms bind an element. */
const FORM_ATTRIBUTES = ['formControl', 'formControlName', 'ngModel'];

const HEAD = `// The directive of each tag, which gives its inputs and outputs their types.
// \`npm run generate\` writes this file from the manifest, with scripts/generate/angular.mjs.
import { Directive, Input, Output, forwardRef } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import type * as Elements from 'formloom/elements';
import type { Observable } from 'rxjs';
import { DOM_EVENT, ElementDirective } from './element-directive.js';
import { WaitingValueAccessor, defineOnUse } from './late-tags.js';
import type {
  AttributeInputOf, ElementOf, EventOf, InputOf, RootEventOf, RootModel, ValueInputOf,
} from './template-types.js';`;

const propertiesOf = ({ members }) =>
  members.filter(({ kind, readonly }) => kind === 'field' && !readonly);

const isControl = (element) => propertiesOf(element).some(({ name }) => name === 'value');

const comment = (text = '') =>
  text ? `/** ${text.split('\n\n')[0].replaceAll('\n', ' ')} */\n` : '';

function inputType({ name }, { attributes }, type) {
  if (name === 'value') return `ValueInputOf<${type}>`;
  const takesText = attributes.some((it) => it.name === name || it.fieldName === name);
  return `${takesText ? 'AttributeInputOf' : 'InputOf'}<${type}, '${name}'>`;
}

function input(property, type) {
  const { name, description } = property;
  const method = 'default' in property ? 'setPropertyWithDefault' : 'setProperty';
  return `${comment(description)}@Input() set ${name}(value: ${type}) {
    this.${method}('${name}', value);
  }`;
}

/** Its member is `onInput` for `input`, which is the name of a property too. */
function output({ name, description }, type) {
  const member = `on-${name}`.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
  return `${comment(description)}@Output('${name}') readonly ${member}: Observable<${type}> = DOM_EVENT;`;
}

/** The source of each input and output of an element, whose class is called `type` in it. */
function membersOf(element, type) {
  const isRoot = element.tagName === 'form-root';
  const typeOfProperty = (property) =>
    isRoot && property.name === 'model' ? 'Model' : inputType(property, element, type);
  const typeOfEvent = ({ name }) =>
    isRoot ? `RootEventOf<Model, '${name}'>` : `EventOf<${type}, '${name}'>`;
  return [
    ...propertiesOf(element).map((property) => input(property, typeOfProperty(property))),
    ...element.events.map((event) => output(event, typeOfEvent(event))),
  ];
}

/** The members that are written alike for every control, and so stand once in a base class. */
function sharedMembers(controls) {
  const [first, ...others] = controls.map((control) => membersOf(control, 'Element'));
  return first.filter((member) => others.every((members) => members.includes(member)));
}

function directive(element, shared) {
  const { tagName, name, description } = element;
  const isLate = lateTags().includes(tagName);
  // A late tag is not in `HTMLElementTagNameMap`, where a program may have its own by that name.
  const type = isLate ? `Elements.${name}` : `ElementOf<'${tagName}'>`;
  const inherited = isControl(element) ? shared : [];
  const general = membersOf(element, 'Element');
  const own = membersOf(element, type).filter((_, index) => !inherited.includes(general[index]));
  if (isLate) {
    own.unshift(`constructor() {
      super();
      defineOnUse(() => import('formloom/elements/${tagName}.js'));
    }`);
  }
  const parameter = tagName === 'form-root' ? '<Model extends RootModel>' : '';
  const base = isControl(element) ? 'ɵControl' : 'ElementDirective';
  return `${comment(description)}@Directive({ selector: '${tagName}' })
    export class ɵ${name}${parameter} extends ${base}<${type}> { ${own.join('\n\n')} }`;
}

function accessor(controls) {
  const selectors = controls.map(({ tagName }) =>
    FORM_ATTRIBUTES.map((attribute) => `${tagName}[${attribute}]`).join(', '),
  );
  return `/** Binds a control to Angular's forms. */
    @Directive({
      selector: \`\n    ${selectors.join(',\n    ')}\`,
      providers: [
        { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ɵValueAccessor), multi: true },
      ],
    })
    export class ɵValueAccessor extends WaitingValueAccessor {}`;
}

/** The text of the file. */
export async function angularDirectives(elements) {
  const controls = elements.filter(isControl);
  const shared = sharedMembers(controls);
  const parts = [
    HEAD,
    `/** The inputs and outputs that every control has. */
    @Directive()
    export abstract class ɵControl<Element> extends ElementDirective<Element> {
      ${shared.join('\n\n')}
    }`,
    ...elements.map((element) => directive(element, shared)),
    accessor(controls),
    `/** Put this in a component's \`imports\`, to use Formloom's tags in its template. */
    export const FORMLOOM = [${elements.map(({ name }) => `ɵ${name}`)}, ɵValueAccessor] as const;`,
  ];
  return format(parts.join('\n\n'), { ...(await resolveConfig(DIRECTIVES)), parser: 'typescript' });
}
