// `handleForm`: one route that serves a form and takes it back, with no state on the server.
import { say } from '../elements/shared/strings.js';
import {
  validate,
  type Definition,
  type FormSpec,
  type Infer,
  type InferSubmitted,
  type Issue,
  type Verdict,
} from '../engine/index.js';
import { formatSize } from '../engine/rules/file.js';
import { isError } from '../engine/rules/rule.js';
import { loadLocale } from '../i18n/load.js';
import { CSRF_HEADER, ID_HEADER, STATE, nameOf } from '../plain/names.js';
import type { State } from '../plain/state.js';
import { holdsFields, type Values } from '../support/data.js';
import {
  Refusal,
  USUAL_MAX_BYTES,
  isFromOwnPage,
  isTooLargeToCarry,
  readBody,
  readState,
} from './body.js';
import { decodeEntries } from './decode.js';
import { drawCompleted } from './draw/form.js';
import { Scene, type View } from './draw/scene.js';
import { Entries } from './entries.js';
import { putFixedSecrets } from './fixed-secrets.js';
import { csrfNameOf, type Csrf, type HandleOptions } from './options.js';
import { Forms } from './page.js';
import { drawFromValues } from './render.js';
import { withoutSecrets } from './secrets.js';
import { Turn, readPost } from './turn.js';

/** What has come of a request. */
export type Handled<Value = Values, Submitted = Value> = {
  /** The issues that the page shows. A form that is done may still have warnings. */
  issues: Issue[];
  /** The form to send back, or once it is done its thank-you page. */
  html: string;
  /** The HTTP status for that: 200, 422 with errors, or one that says why a body was refused. */
  status: number;
} & ({ done: true; value: Submitted } | { done: false; value: Partial<Value> });

/** It takes the same time wherever the first difference is. */
function isSameToken(token: string, sent: string): boolean {
  let difference = token.length ^ sent.length;
  for (let index = 0; index < token.length; index++) {
    difference |= token.charCodeAt(index) ^ sent.charCodeAt(index);
  }
  return !difference && !!token;
}

async function hasToken(
  csrf: Csrf,
  request: Request,
  entries: Entries | undefined,
): Promise<boolean> {
  const sent = request.headers.get(CSRF_HEADER) ?? entries?.get(csrfNameOf(csrf));
  return (
    typeof sent === 'string' && (csrf.verify ? csrf.verify(sent) : isSameToken(csrf.token, sent))
  );
}

/** A value that could not travel in a plain form is not drawn. The elements have it themselves. */
const drawable = (value: Values): Values => (isTooLargeToCarry(value) ? {} : value);

class Handler {
  readonly #forms: Forms;
  readonly #options: HandleOptions;

  constructor(forms: Forms, options: HandleOptions) {
    this.#forms = forms;
    this.#options = options;
  }

  async open(): Promise<Handled> {
    const html = await drawFromValues(this.#forms, { values: this.#options.values });
    return { done: false, value: {}, issues: [], html, status: 200 };
  }

  async take(request: Request): Promise<Handled> {
    const { csrf, maxBytes = USUAL_MAX_BYTES } = this.#options;
    const body = await readBody(request, maxBytes);
    const entries = body instanceof FormData ? new Entries(body) : undefined;
    const state = entries?.get(STATE) === undefined ? undefined : readState(entries.get(STATE));
    if (!this.#isOwn(request, state)) return this.open();
    if (csrf && !(await hasToken(csrf, request, entries))) {
      const refusal = new Refusal(403, 'its CSRF token is missing or out of date');
      // The answers of a post that may be forged are not even drawn.
      if (entries && isFromOwnPage(request)) refusal.rest = body as FormData;
      throw refusal;
    }
    if (state && entries) return this.#takePage(state, entries);
    return this.#takeWhole(entries ? await decodeEntries(this.#forms, entries) : body);
  }

  async refuse(refusal: Refusal): Promise<Handled> {
    const { status, rest, isOversize } = refusal;
    const { locale = 'en', values } = this.#options;
    await loadLocale(locale);
    const message = this.#wordsFor(refusal, locale);
    const issues: Issue[] = [
      { path: '/', code: status === 413 ? 'tooLarge' : 'badInput', message, severity: 'error' },
    ];
    const kept = rest && (await this.#drawAgain(new Entries(rest), issues, isOversize));
    const html = kept ?? (await drawFromValues(this.#forms, { values, issues }));
    return { done: false, value: {}, issues, html, status };
  }

  /** A post that names no form, as that of a program does, is taken by any. */
  #isOwn({ headers }: Request, state: State | undefined): boolean {
    const { id } = this.#options;
    const sent = headers.get(ID_HEADER);
    return state ? state.id === id : sent === null || sent === encodeURIComponent(id ?? '');
  }

  /** A person can meet the first two. Only a program can cause the others. */
  #wordsFor({ status, isOversize, message: cause }: Refusal, locale: string): string {
    const { maxBytes = USUAL_MAX_BYTES } = this.#options;
    if (isOversize) return say('plain.tooLarge', locale, { size: formatSize(maxBytes, locale) });
    return say(status === 403 ? 'plain.expired' : 'ui.submitFailed', locale, { cause });
  }

  /** Draws the page that a refused post came from, with the answers that have been read. */
  async #drawAgain(
    entries: Entries,
    issues: Issue[],
    isCutOff: boolean,
  ): Promise<string | undefined> {
    try {
      const state = readState(entries.get(STATE));
      if (state.id !== this.#options.id) return undefined;
      // A control that is missing from a post that was cut off has not been emptied.
      const isSent = (path: string): boolean => entries.getAll(nameOf({ path })).length > 0;
      const drawn = isCutOff ? state.drawn.filter(isSent) : state.drawn;
      const posted = await readPost(this.#forms, { ...state, drawn }, entries);
      return await new Turn(this.#forms, posted, state, entries).draw({ issues });
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  async #takePage(state: State, entries: Entries): Promise<Handled> {
    const posted = await readPost(this.#forms, state, entries);
    const turn = new Turn(this.#forms, posted, state, entries);
    const outcome = await turn.play();
    if ('verdict' in outcome) return this.#finish(outcome.verdict);
    const { issues = [] }: View = outcome;
    const status = issues.some(isError) ? 422 : 200;
    return { done: false, value: turn.form.values, issues, html: await turn.draw(outcome), status };
  }

  /** A post of the elements, which have all the answers themselves. */
  async #takeWhole(data: unknown): Promise<Handled> {
    if (!holdsFields(data)) throw new Refusal(400, 'its body is not an object of answers');
    await putFixedSecrets(this.#forms, data);
    const verdict = (await validate(
      this.#forms.definition as FormSpec,
      data,
      this.#options,
    )) as Verdict;
    if (verdict.valid) return this.#finish(verdict);
    const { value, issues } = verdict;
    const html = await drawFromValues(this.#forms, { values: drawable(value), issues });
    return { done: false, value, issues, html, status: 422 };
  }

  async #finish({ value, issues }: Verdict): Promise<Handled> {
    const whole = await this.#forms.open(undefined, drawable(value));
    const { form } = await withoutSecrets(this.#forms, whole);
    const html = drawCompleted(new Scene(form, {}, this.#options)).text;
    return { done: true, value, issues, html, status: 200 };
  }
}

/**
 * Serves a form for a GET, and takes each of its posts: those of the plain form, and those of the
 * elements once they have taken over. Until it is `done`, send `html` back.
 */
export function handleForm<const Spec extends FormSpec>(
  definition: Definition<Spec> | Spec,
  request: Request,
  options?: HandleOptions,
): Promise<Handled<Infer<Spec>, InferSubmitted<Spec>>>;
export async function handleForm(
  definition: object,
  request: Request,
  options: HandleOptions = {},
): Promise<unknown> {
  const forms = new Forms(definition, options);
  const handler = new Handler(forms, options);
  try {
    return await (/^(GET|HEAD)$/.test(request.method) ? handler.open() : handler.take(request));
  } catch (error) {
    if (error instanceof Refusal) return await handler.refuse(error);
    throw error;
  } finally {
    forms.dispose();
  }
}
