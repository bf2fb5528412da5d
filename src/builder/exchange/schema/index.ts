// Makes a definition in plain JSON from a JSON Schema. `fromJsonSchema` keeps all of a schema's
// meaning in functions; this keeps what JSON can, and lists the rest.
import { DefinitionError } from '../../../engine/definition/compiled-field.js';
import type { FormSpec, NodeSpec } from '../../../engine/definition/spec.js';
import type { Schema } from '../../../json-schema/keywords.js';
import { lint } from '../../../lint/lint.js';
import type { OpenedForm, OpenProblem } from '../opened.js';
import { ALWAYS } from './expressions.js';
import { fieldFor } from './fields.js';
import { withRequired } from './members.js';
import { mend } from './mend.js';
import { LenientDocument, report, type Place } from './place.js';

/** A few references can stand for millions of fields. */
const MAX_FIELDS = 5000;

function startAt(document: LenientDocument): Place {
  let count = 0;

  function countedFieldFor(schemas: Schema[], place: Place): NodeSpec | undefined {
    count++;
    if (count > MAX_FIELDS) throw new Error(`It gives more than ${MAX_FIELDS} fields`);
    try {
      return fieldFor(schemas, place);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      report(place, 'it contains itself, which a form cannot, so it is left out');
      return undefined;
    }
  }

  return { document, problems: [], fieldFor: countedFieldFor, path: '', within: [] };
}

function formOf(root: NodeSpec | undefined, place: Place): FormSpec {
  if (!root || root.type === 'hidden') return { title: root?.label, children: [] };
  if (root.type !== 'group') {
    report(place, 'the schema is not that of an object, so its answer has the key "value"');
    const field = { ...withRequired(root, ALWAYS), key: 'value', label: root.label ?? 'Value' };
    return { children: mend([field], () => place) };
  }
  for (const name of ['default', 'readonly', 'sensitive'].filter((one) => one in root)) {
    report(place, `"${name}" is not carried over for the form as a whole`);
  }
  return { title: root.label, hint: root.hint, children: root.children ?? [] };
}

function withoutRepeats(problems: OpenProblem[]): OpenProblem[] {
  const byText = new Map(problems.map((one) => [`${one.where}\n${one.message}`, one]));
  return [...byText.values()];
}

/** Throws for a schema that is malformed or too large. */
export function importSchema(schema: object): Pick<OpenedForm, 'spec' | 'problems'> {
  const document = new LenientDocument(schema);
  const place = startAt(document);
  const form = formOf(place.fieldFor([document.root], place), place);
  // The copy has no `undefined`.
  const spec: FormSpec = JSON.parse(JSON.stringify(form));
  return { spec, problems: withoutRepeats([...place.problems, ...lint(spec)]) };
}
