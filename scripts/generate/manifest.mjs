// Describes the elements as a Custom Elements Manifest, from their source.
import { readFileSync, readdirSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { tsImport } from 'tsx/esm/api';
import { declaredParts } from './css-parts.mjs';
import { BUILDER } from './element-list.mjs';

const read = (path) => readFileSync(path, 'utf8');

/**
 * The analyzer reads the options of `@property` only from an object literal, so `inSpec(...)` is
 * taken off.
 */
const parse = (path) =>
  ts.createSourceFile(
    path,
    read(path).replace(/@property\(inSpec\((.*?)\)\)/g, '@property($1)'),
    ts.ScriptTarget.Latest,
    true,
  );

const TOKENS = await tsImport('../../src/theme/tokens.ts', import.meta.url);

function tokens() {
  const pattern = /\/\*\* (.*) \*\/\nexport const (\w+) = token\('([\w-]+)'/g;
  const all = [...read('src/theme/tokens.ts').matchAll(pattern)].map(
    ([, description, constant, name]) => ({
      name: `--form-${name}`,
      description,
      use: TOKENS[constant].cssText,
    }),
  );
  // A default names the token that it falls back on, without that one's own default. A token only
  // falls back on earlier ones, so the later ones are shortened first.
  const shorten = (text) =>
    all.reduceRight((rest, { name, use }) => rest.replaceAll(use, `var(${name})`), text);
  return all.map(({ name, description, use }) => ({
    name,
    description,
    default: shorten(use.slice(`var(${name}, `.length, -1)),
  }));
}

/** The analyzer passes on members, attributes and events to a subclass, but not these. */
const INHERITED = ['slots', 'cssParts', 'cssStates'];

export function manifest() {
  const paths = readdirSync('src/elements', { recursive: true })
    .map((name) => `src/elements/${name.replaceAll('\\', '/')}`)
    .filter((path) => /[/-]element\.ts$/.test(path))
    .sort()
    .concat('src/builder/element.ts');
  const files = paths.map(parse);
  const { modules } = create({ modules: files, plugins: litPlugin() });
  const classes = new Map(
    modules.flatMap(({ declarations }) => declarations.map((one) => [one.name, one])),
  );
  const lineage = (one) => (one ? [...lineage(classes.get(one.superclass?.name)), one] : []);
  const parts = declaredParts([...files, parse('src/elements/shared/parts.ts')]);
  for (const one of classes.values()) {
    // A part that is only documented would not be passed on by `<form-root>`.
    if (one.cssParts && lineage(one).some(({ name }) => parts.has(name))) {
      throw new Error(`${one.name}: move each @csspart into "static parts", with its comment.`);
    }
    one.cssParts ??= parts.get(one.name);
  }
  const internal = (one, name) =>
    lineage(one).some(({ internals }) => internals.has(name)) ||
    /^(#|styles$|shadowRootOptions$|form[A-Z])|Callback$/.test(name);
  for (const { path, declarations } of modules) {
    const names = [
      ...read(path).matchAll(/@internal[^]*?\*\/\s+(?:@property\(.*?\) |\w+ )*(\w+)/g),
    ].map(([, name]) => name);
    for (const one of declarations) one.internals = new Set(names);
  }

  const describe = (one) => {
    const bare = ({ inheritedFrom, ...rest }) => rest;
    const all = (kind) => [
      ...new Map(
        lineage(one)
          .flatMap((at) => at[kind] ?? [])
          .map((item) => [item.name, bare(item)]),
      ).values(),
    ];
    return {
      kind: 'class',
      name: one.name,
      description: one.description,
      tagName: one.tagName,
      customElement: true,
      members: one.members
        .filter((it) => !it.privacy?.startsWith('pr') && !it.static && !internal(one, it.name))
        .map(bare),
      attributes: (one.attributes ?? [])
        .filter(({ fieldName }) => !internal(one, fieldName))
        .map(bare),
      events: all('events').filter(({ description }) => description),
      ...Object.fromEntries(INHERITED.map((kind) => [kind, all(kind)])),
      ...(one.tagName === 'form-root' && { cssProperties: tokens() }),
    };
  };

  const toModule = (one) => {
    const path =
      one.tagName === BUILDER
        ? 'dist/builder/index.js'
        : `dist/elements/${one.tagName}/register.js`;
    const declaration = { name: one.name, module: path };
    return {
      kind: 'javascript-module',
      path,
      declarations: [describe(one)],
      exports: [
        { kind: 'js', name: one.name, declaration },
        { kind: 'custom-element-definition', name: one.tagName, declaration },
      ],
    };
  };
  const tagged = [...classes.values()].filter(({ tagName }) => tagName);
  return {
    schemaVersion: '2.0.0',
    modules: tagged.sort((a, b) => (a.tagName < b.tagName ? -1 : 1)).map(toModule),
  };
}

export const elementsOf = ({ modules }) => modules.flatMap(({ declarations }) => declarations);
