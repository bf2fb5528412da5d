// Sends a valid value over HTTP, and works out where the person goes next.
import { UnknownOutcome } from '../support/response.js';
import { describe } from '../support/data.js';
import { JSON_TYPE, MULTIPART, URL_ENCODED, encodingOf, flatten, toBody } from './encode.js';
import type { Tab } from './tab.js';

export type HeadersSource = HeadersInit | (() => HeadersInit | PromiseLike<HeadersInit>);

/** The properties of `<form-root>` that shape its request. */
export interface RequestOptions {
  action?: string;
  method?: string;
  enctype?: string;
  headers?: HeadersSource;
  credentials?: RequestCredentials;
  native?: boolean;
  locale: string;
}

export interface Sent {
  response?: Response;
  /** Takes the browser to the next page, if the answers are accepted. */
  depart?(): void;
  /** Whether the request is made only by departing, so that its outcome is never heard. */
  isUnheard?: boolean;
}

const isHtml = ({ headers }: Response): boolean => /html/.test(headers.get('content-type') ?? '');

/**
 * Posts as a browser does, through a `<form>`. It stands in the body, since the page may remove the
 * root.
 */
function postNatively({ document }: Tab, url: URL, enctype: string, value: object): void {
  const form = Object.assign(document.createElement('form'), {
    action: url.href,
    method: 'post',
    enctype,
  });
  form.hidden = true;
  form.acceptCharset = 'utf-8';
  form.addEventListener('formdata', ({ formData }) => {
    for (const [name, item] of flatten(value)) formData.append(name, item);
  });
  document.body.append(form);
  form.submit();
}

/**
 * `fetch` does not tell a 303, which leads to the next page, from a 307, which only moves the
 * endpoint. What comes back does: a page is where the person should go, and data is not, unless the
 * same address has a page too.
 */
async function leadsToPage(tab: Tab, response: Response, init: RequestInit): Promise<boolean> {
  if (!response.redirected || response.status !== 200) return false;
  if (!/json/.test(response.headers.get('content-type') ?? '')) return true;
  const page = await tab
    .fetch(response.url, { ...init, headers: { accept: 'text/html' } })
    .catch(() => undefined);
  return !!page?.ok && isHtml(page);
}

async function headersOf(
  { headers: given, locale }: RequestOptions,
  key: string | undefined,
): Promise<Headers> {
  const headers = new Headers(typeof given === 'function' ? await given() : given);
  // HTML is for the page after a redirect. Rails takes an `Accept` with `*/*` in it for a
  // browser's, and ignores it.
  const defaults = {
    accept: `${JSON_TYPE}, text/html;q=0.9`,
    'accept-language': locale,
    'idempotency-key': key,
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (value && !headers.has(name)) headers.set(name, value);
  }
  return headers;
}

export async function send(
  tab: Tab,
  value: object,
  options: RequestOptions,
  attempt: { key: string; signal: AbortSignal },
): Promise<Sent> {
  const { action, native, credentials } = options;
  const method = (options.method || 'post').toUpperCase();
  const url = new URL(action || tab.location.href, tab.document.baseURI);
  if (!/^https?:$/.test(url.protocol)) throw new Error(`"${action}" is not a web address`);

  if (method === 'GET') {
    url.search = `${toBody(value, encodingOf(value, URL_ENCODED, URL_ENCODED))}`;
    return { depart: () => tab.location.assign(url) };
  }
  const enctype = encodingOf(value, options.enctype, native ? URL_ENCODED : JSON_TYPE);
  if (native) {
    if (method !== 'POST' || enctype === JSON_TYPE) {
      throw new Error(`a native form cannot ${method} ${enctype}`);
    }
    return { depart: () => postNatively(tab, url, enctype, value), isUnheard: true };
  }

  // Another origin would have to allow the header first, and refuse the request if it did not.
  const headers = await headersOf(
    options,
    url.origin === tab.location.origin ? attempt.key : undefined,
  );
  // Only the browser knows the boundary between the parts.
  if (enctype === MULTIPART) headers.delete('content-type');
  const body = toBody(value, enctype);
  const init = { credentials, signal: attempt.signal };
  const wasOnline = tab.navigator.onLine;
  const response = await tab
    .fetch(url, { ...init, method, headers, body })
    .catch((error: unknown) => {
      // The request may have arrived: a lost reply, and a redirect to another origin, fail in the
      // same way.
      throw wasOnline ? new UnknownOutcome(describe(error)) : new Error(describe(error));
    });
  const departs = await leadsToPage(tab, response, init);
  return { response, depart: departs ? () => tab.location.assign(response.url) : undefined };
}
