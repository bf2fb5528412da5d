// Takes in a survey, and refuses what is none or would take too long to go through.
import { describe, isRecord, type Values } from '../support/data.js';

const MAX_DEPTH = 80;
const MAX_VALUES = 1_000_000;
const MAX_CHARACTERS = 20_000_000;

/** The properties whose text becomes a key in the answers. */
const NAMING = new Set(['name', 'valueName', 'valuePropertyName', 'setToName']);

export function refuse(reason: string): never {
  throw new TypeError(`Cannot import this survey: ${reason}`);
}

function parse(text: string): unknown {
  if (text.length > MAX_CHARACTERS) refuse(`it has more than ${MAX_CHARACTERS} characters`);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    return refuse(`it is not JSON (${describe(error)})`);
  }
}

/** An object that shares its parts may unfold to any size, so each part counts as often as met. */
function checkSize(survey: Values): void {
  const ancestors = new Set<unknown>();
  let values = 0;
  let characters = 0;

  function visit(value: unknown, key: string): void {
    values++;
    characters += key.length + (typeof value === 'string' ? value.length : 0);
    if (values > MAX_VALUES) refuse(`it has more than ${MAX_VALUES} values`);
    if (characters > MAX_CHARACTERS) refuse(`it has more than ${MAX_CHARACTERS} characters`);
    if (key === '__proto__' || (value === '__proto__' && NAMING.has(key))) {
      refuse('"__proto__" cannot be a name');
    }
    if (typeof value === 'bigint') refuse(`"${key}" holds a BigInt, which JSON cannot`);
    if (typeof value !== 'object' || !value) return;
    if (ancestors.has(value)) refuse('it holds itself');
    if (ancestors.size >= MAX_DEPTH) refuse(`it nests more than ${MAX_DEPTH} deep`);
    ancestors.add(value);
    if (Array.isArray(value)) for (const item of value) visit(item, '');
    else for (const [name, part] of Object.entries(value)) visit(part, name);
    ancestors.delete(value);
  }

  visit(survey, '');
}

/** A copy of the survey as plain JSON. */
export function readInput(given: unknown): Values {
  const survey = typeof given === 'string' ? parse(given) : given;
  if (!isRecord(survey)) refuse('it must be an object, or the JSON text of one');
  checkSize(survey);
  return JSON.parse(JSON.stringify({ ...survey }));
}
