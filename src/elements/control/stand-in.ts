// Chromium writes a custom control's form value to disk with the session, and loses the control's
// whole state if that value holds a file. So a value that may hold either is given to the browser
// as a random token, and takes the token's place whenever the form's data is gathered.
import { randomId } from '../../keeping/random-id.js';

export type Entries = Iterable<[name: string, value: string | Blob]>;

const TOKEN = randomId();
const withheld = new WeakMap<Element, [token: string, entries: Entries]>();
let count = 0;

function replaceTokens(event: Event): void {
  const { target: form, formData } = event as FormDataEvent;
  const given = [...formData];
  if (!given.some(([, value]) => `${value}`.startsWith(TOKEN))) return;
  const real = new Map<unknown, Entries>();
  for (const control of (form as HTMLFormElement).elements) {
    const held = withheld.get(control);
    if (held) real.set(...held);
  }
  // FormData cannot insert, so it is filled anew to keep the order.
  for (const [name] of given) formData.delete(name);
  for (const entry of given) {
    for (const [name, value] of real.get(entry[1]) ?? [entry]) formData.append(name, value);
  }
}

/** The token that stands for a control's entries in its form. */
export function standIn(control: Element, form: HTMLFormElement, entries: Entries): string {
  count++;
  const token = TOKEN + count;
  withheld.set(control, [token, entries]);
  // At the root it comes before the page's own listeners; on the form it still works once the form
  // is removed.
  for (const target of [form.getRootNode(), form]) {
    target.addEventListener('formdata', replaceTokens, true);
  }
  return token;
}
