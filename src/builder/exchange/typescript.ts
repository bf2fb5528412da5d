// Writes a definition as a TypeScript module.
import type { FormSpec } from '../../engine/definition/spec.js';
import { NodeWriter } from './code/nodes.js';
import { call, print, verbatim } from './code/print.js';
import { TO_DO, placeholdersFor } from './code/registry.js';

const WIDTH = 100;

const TYPES = `/** The answers while the form is being filled in. */
export type Answers = Infer<typeof definition>;

/** The answers after a valid submit. */
export type SubmittedAnswers = InferSubmitted<typeof definition>;`;

const REGISTRY_NOTE =
  '// The definition refers to these by name. Put your own code in the place of each `toDo`.';

function importOf(keyword: string, names: string[]): string {
  const line = `${keyword} { ${names.join(', ')} } from 'formloom/engine';`;
  if (line.length <= WIDTH) return line;
  return `${keyword} {\n${names.map((name) => `  ${name},\n`).join('')}} from 'formloom/engine';`;
}

const statement = (start: string, value: unknown): string =>
  `${start}${print(value, '', start.length)};`;

/**
 * A module that exports `definition`, and its types `Answers` and `SubmittedAnswers`. Where the
 * spec names things of a registry, the module has a `registry` with a placeholder for each.
 *
 * @param spec - Plain JSON.
 */
export function toTypeScript(spec: FormSpec): string {
  const writer = new NodeWriter();
  const form = writer.withInnerNodes({ ...spec });
  const registry = placeholdersFor(spec);
  const imports = [
    importOf('import', ['defineForm', ...writer.used].sort()),
    importOf('import type', ['Infer', 'InferSubmitted', ...(registry ? ['Registry'] : [])]),
  ];
  const definition = call('defineForm', registry ? [form, verbatim('registry')] : [form]);
  const parts = [
    imports.join('\n'),
    registry && TO_DO,
    registry && `${REGISTRY_NOTE}\n${statement('const registry: Registry = ', registry)}`,
    statement('export const definition = ', definition),
    TYPES,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
