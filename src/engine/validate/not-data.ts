// Tells a request's body from the data in it. Such an object has no keys, and would pass for an
// empty form. This loads only for data that is no plain object.
import type { Finding } from '../rules/rule.js';
import { isPromise } from '../../support/async.js';
import { holdsFields, type Values } from '../../support/data.js';

const PARSE_TEXT = 'JSON.parse(new TextDecoder().decode(bytes))';

/** What to pass instead, by the name of the class. */
const REMEDIES: Record<string, string> = {
  FormData: 'fromFormData(formData)',
  URLSearchParams: 'Object.fromEntries(params), with numbers and booleans converted',
  Map: 'Object.fromEntries(map)',
  Promise: 'its result, with await',
  Request: 'await request.json(), or fromFormData(await request.formData())',
  Response: 'await response.json()',
  Blob: 'JSON.parse(await blob.text())',
  Uint8Array: PARSE_TEXT,
  ArrayBuffer: PARSE_TEXT,
};

function classOf(data: Values): string | undefined {
  if (isPromise(data)) return 'Promise';
  if (typeof data.pipe === 'function') return 'Stream';
  const name = Object.prototype.toString.call(data).slice('[object '.length, -1);
  return holdsFields(data) && !(name in REMEDIES) ? undefined : name;
}

/** Why something cannot be the data of a form, if it cannot. */
export function refusalOf(data: Values): Finding | undefined {
  const name = classOf(data);
  if (!name) return undefined;
  // No sender can cause this, so the words are for the programmer.
  const message = `validate takes parsed data, not an instance of ${name}. Pass ${REMEDIES[name] ?? 'the parsed body'}`;
  return { code: 'wrongType', worded: true, message: () => message };
}
