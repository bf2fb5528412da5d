// Sends a form to the route of `handleForm`, which answers with a page and not with JSON.
import { isError } from '../../engine/rules/rule.js';
import { send, type Sent } from '../../keeping/request.js';
import { CSRF_HEADER, STATE } from '../../plain/names.js';
import type { State } from '../../plain/state.js';
import { trusted } from '../shared/trusted.js';

export function stateIn(root: ParentNode): State | undefined {
  const input = root.querySelector(`input[name="${STATE}"]`);
  return input ? JSON.parse(input.getAttribute('value') ?? '') : undefined;
}

/** The browser would have gone to this page, had it posted the form itself. */
function show(page: string): void {
  document.open();
  document.write(trusted(page));
  document.close();
  scrollTo(0, 0);
}

async function readPage(sent: Sent, hasThanks: boolean): Promise<Sent> {
  const { response } = sent;
  if (!response || sent.depart || !/html/.test(response.headers.get('content-type') ?? '')) {
    return sent;
  }
  const page = await response.clone().text();
  const issues = stateIn(new DOMParser().parseFromString(trusted(page), 'text/html'))?.reply;
  if (issues?.some(isError)) return { response: Response.json({ issues }, { status: 422 }) };
  return response.ok && !hasThanks ? { response, depart: () => show(page) } : sent;
}

/** @param hasThanks - Whether the form has a thank-you page of its own to show. */
export const senderFor =
  (token: string | undefined, hasThanks: boolean): typeof send =>
  async (tab, value, options, attempt) => {
    const { action, method, enctype, credentials, native, locale, headers: given } = options;
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    if (token) headers.set(CSRF_HEADER, token);
    const request = { action, method, enctype, credentials, native, locale, headers };
    return readPage(await send(tab, value, request, attempt), hasThanks);
  };
