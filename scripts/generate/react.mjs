// Writes React's component for each tag of the manifest, and the names that they pass on.
import { format, resolveConfig } from 'prettier';
import { lateTags } from './element-list.mjs';

const FOLDER = 'src/frameworks/react';
const NOTE = '// `npm run generate` writes this file from custom-elements.json.';

const pascal = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

function names(elements) {
  const fields = elements.flatMap(({ members }) =>
    members.filter(({ kind, readonly }) => kind === 'field' && !readonly),
  );
  const isOtherProperty = (attribute, name) =>
    attribute !== name && fields.some((field) => field.name === attribute);
  const properties = {};
  for (const { name, attribute } of fields) {
    // React would take the attribute `value`, which is `defaultValue`, for the property `value`.
    const given = attribute && !isOtherProperty(attribute, name) ? attribute : null;
    // Where two tags disagree, the property alone serves both.
    properties[name] = name in properties && properties[name] !== given ? null : given;
  }
  const events = elements
    .flatMap((element) => element.events.map(({ name }) => name))
    .filter((name) => name.startsWith('form-'))
    .map((name) => [`on${pascal(name)}`, name]);
  return `// The props that React's components handle themselves.
${NOTE}

/** Each property of any tag, with its attribute. */
export const PROPERTIES: Readonly<Record<string, string | null>> = ${JSON.stringify(properties)};

/** The event behind each listener. */
export const EVENTS: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(events))};
`;
}

function componentOf({ name, tagName, members }) {
  const type = tagName === 'form-root' ? 'RootComponent' : 'Component';
  // What draws other controls needs them all.
  const drawsOthers = members.some((member) => member.name === 'renderers');
  const module = drawsOthers ? 'index' : `elements/${tagName}/register`;
  // A late tag is not in `HTMLElementTagNameMap`, where a program may have its own by that name.
  const isLate = lateTags().includes(tagName);
  const element = isLate ? `Elements.${name}` : `HTMLElementTagNameMap['${tagName}']`;
  return `/** \`<${tagName}>\` as a component. */
export const ${name}: ${type}<${element}> = /* @__PURE__ */ component('${tagName}', () => import('../../${module}.js'));
`;
}

const components = (elements) => `// React's component for each tag.
${NOTE}
import type * as Elements from '../../elements/index.js';
import { component, type Component, type RootComponent } from './component.js';

${elements.map(componentOf).join('\n')}`;

/** The text of each file, by its path. */
export async function reactFiles(elements) {
  const options = { ...(await resolveConfig(`${FOLDER}/names.ts`)), parser: 'typescript' };
  return {
    [`${FOLDER}/names.ts`]: await format(names(elements), options),
    [`${FOLDER}/components.ts`]: await format(components(elements), options),
  };
}
