// What the code for each type of question is given, and helpers that all of it uses.
import type { Text } from '../../i18n/catalogue.js';
import type { Values } from '../../support/data.js';
import { readerOf } from '../expression/address.js';
import type { Field, Place, Survey } from '../model.js';
import type { Source } from '../source.js';
import { setLabel } from '../text/wording.js';

export interface Question {
  survey: Survey;
  source: Source;
  field: Field;
  /** For a cell of a matrix: the matrix, whose choices it has unless it has its own. */
  matrix?: Source;
  /** Imports the questions and panels in a property. */
  addElements(from: Source, property: string, place: Place): void;
  /** Imports one question of a given type. */
  addQuestion(from: Source, type: string, place: Place, matrix?: Source): Field | undefined;
}

/** Makes the field of a question what its type asks for. */
export type Convert = (question: Question) => void;

/** Sets those of some properties that have a value. */
export function assign(target: Values, properties: Values): void {
  for (const [name, value] of Object.entries(properties)) {
    if (value !== undefined) target[name] = value;
  }
}

export function addRule({ node }: Field, rule: Values | string): void {
  node.rules = [...(node.rules ?? []), rule as string];
}

export function addMessage({ node }: Field, code: string, message: Text | undefined): void {
  if (message) node.messages = { ...node.messages, [code]: message };
}

export function labelField(survey: Survey, field: Field, property: string, text?: Text): void {
  setLabel(survey, field.node, property, text, field.source, () => readerOf(field));
}

/** Names a part of a question in a problem. */
export const partOf =
  (kind: string, { where }: Source) =>
  (json: Values): string =>
    `${kind} ${JSON.stringify(json.name ?? json.value ?? '')} of ${where}`;
