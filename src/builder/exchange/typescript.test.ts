import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import * as engine from '../../engine/index.js';
import { toTypeScript } from './typescript.js';

const AWKWARD = 'It\'s "a" `b` ${c} */ \\" \\ \n \r \u2028 \0 \ud800 </script>';

const TRIP = {
  title: 'Trip',
  children: [
    {
      type: 'page',
      title: 'Booking',
      children: [
        { type: 'text', key: 'email', label: "Driver's email", input: 'email', required: true },
        { type: 'radio', key: 'way', options: ['Bus', 'Tram'], visible: '!empty(email)' },
        { type: 'table', key: 'people', minItems: 1, children: [{ type: 'number', key: 'age' }] },
      ],
    },
  ],
};

const ODD = {
  title: AWKWARD,
  meta: JSON.parse('{"__proto__": {"a": -0}, "two words": [], "": null}'),
  children: [
    { type: 'text', key: '__proto__', label: { en: AWKWARD, 'pt-BR': "it's" } },
    { type: 'section', children: [{ type: 'rich-text', key: 'story' }] },
    { type: 'section', title: 'Empty', meta: 1, children: [] },
    { type: 'content', key: 'note', text: 'Hello' },
    { type: 'content', text: { en: 'Hello' }, look: 'note' },
    { type: 'list', key: 'tags', item: { type: 'text' } },
    { type: 'table', key: 'rows', columns: 2, children: [] },
    { type: 'picker', key: 'plan', options: [{ value: 1, price: 5 }] },
  ],
};

const NAMING = {
  children: [
    { type: 'colour', key: 'hue', palette: ['red'], rules: ['isBright', 'phone'] },
    { type: 'picker', key: 'size', options: 'sizes', visible: 'isOpen() && isNear(hue)' },
    { type: 'text', key: 'code', codec: 'upper', formatter: 'spaced' },
    { type: 'file', key: 'photo', upload: 'store' },
  ],
};

function evaluate(source: string): engine.Definition {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const exported: Record<string, engine.Definition> = {};
  compileFunction(outputText, ['require', 'exports'])(() => engine, exported);
  return exported.definition;
}

function compilerErrorsIn(sources: string[]): string[] {
  const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
  const files = new Map(sources.map((source, at) => [pathOf(`written-${at}.ts`), source]));
  const options: ts.CompilerOptions = {
    strict: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    paths: { 'formloom/engine': [pathOf('../../engine/index.ts')] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()]
    .flatMap((path) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

describe('toTypeScript', () => {
  it('writes a module with builders', () => {
    assert.equal(
      toTypeScript(TRIP),
      `import { defineForm, number, page, radio, table, text } from 'formloom/engine';
import type { Infer, InferSubmitted } from 'formloom/engine';

export const definition = defineForm({
  title: 'Trip',
  children: [
    page('Booking', [
      text('email', { label: "Driver's email", input: 'email', required: true }),
      radio('way', { options: ['Bus', 'Tram'], visible: '!empty(email)' }),
      table('people', { minItems: 1 }, [
        number('age'),
      ]),
    ]),
  ],
});

/** The answers while the form is being filled in. */
export type Answers = Infer<typeof definition>;

/** The answers after a valid submit. */
export type SubmittedAnswers = InferSubmitted<typeof definition>;
`,
    );
  });

  it('gives the same spec when it is run', () => {
    for (const spec of [TRIP, ODD, NAMING, { children: [] }]) {
      assert.deepEqual(evaluate(toTypeScript(spec)).spec, spec);
    }
  });

  it('has a placeholder for each name of a registry', () => {
    const { registry } = evaluate(toTypeScript(NAMING));
    const names = Object.entries(registry).map(([table, entries]) => [table, Object.keys(entries)]);
    assert.deepEqual(Object.fromEntries(names), {
      types: ['colour'],
      rules: ['isBright'],
      sources: ['sizes'],
      functions: ['isOpen', 'isNear'],
      codecs: ['upper'],
      formatters: ['spaced'],
      actions: ['store'],
    });
    assert.throws(() => registry.actions?.store(), { message: 'Write "store" in the registry' });
  });

  it('compiles under strict settings, with the types of the answers', () => {
    const check = `
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      export const isRight: Same<
        SubmittedAnswers,
        { email: string; people: { age: number | null }[]; way?: 'Bus' | 'Tram' | null }
      > = true;`;
    const misspelt = { children: [{ type: 'text', key: 'a', lable: 'A' }] };
    const others = [ODD, NAMING, misspelt].map(toTypeScript);
    assert.deepEqual(compilerErrorsIn([toTypeScript(TRIP) + check, ...others]), []);
  });
});
