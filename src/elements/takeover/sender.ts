// Sends a form to the route of `handleForm`, which answers with a page and not with JSON.
import { isError } from '../../engine/rules/rule.js';
import { send, type Sent } from '../../keeping/request.js';
import { CSRF_HEADER, ID_HEADER, STATE } from '../../plain/names.js';
import type { State } from '../../plain/state.js';
import { trusted } from '../shared/trusted.js';

/** The state of each plain form in a root or a page. */
export const statesIn = (root: ParentNode): State[] =>
  [...root.querySelectorAll(`input[name="${STATE}"]`)].map((input) =>
    JSON.parse(input.getAttribute('value') ?? ''),
  );

interface Route {
  id: string | undefined;
  token: string | undefined;
  /** Whether the form has a thank-you page of its own to show. */
  hasThanks: boolean;
}

/** The browser would have gone to this page, had it posted the form itself. */
function show(page: string): void {
  document.open();
  document.write(trusted(page));
  document.close();
  scrollTo(0, 0);
}

async function readPage(sent: Sent, { id, hasThanks }: Route): Promise<Sent> {
  const { response } = sent;
  if (!response || sent.depart || !/html/.test(response.headers.get('content-type') ?? '')) {
    return sent;
  }
  const page = await response.clone().text();
  const states = statesIn(new DOMParser().parseFromString(trusted(page), 'text/html'));
  const issues = states.find((state) => state.id === id)?.reply;
  if (issues?.some(isError)) return { response: Response.json({ issues }, { status: 422 }) };
  return response.ok && !hasThanks ? { response, depart: () => show(page) } : sent;
}

export const senderFor =
  (route: Route): typeof send =>
  async (tab, value, options, attempt) => {
    const { action, method, enctype, credentials, native, locale, headers: given } = options;
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    if (route.token) headers.set(CSRF_HEADER, route.token);
    if (route.id) headers.set(ID_HEADER, encodeURIComponent(route.id));
    const request = { action, method, enctype, credentials, native, locale, headers };
    return readPage(await send(tab, value, request, attempt), route);
  };
