import { html, nothing } from 'lit';
import type { Field, Form, Layout } from '../../engine/index.js';
import { isPromise } from '../../engine/support/async.js';
import { holdsFields } from '../base/contents.js';
import { renderActions } from '../base/notices.js';
import type { StringKey } from '../base/strings.js';
import type { FormRoot } from '../form-root/element.js';
import { captureColumns, captureValues, isStorable } from './capture.js';
import { parseDraft, revisionOf, type Draft } from './format.js';
import { EditJournal } from './journal.js';
import { fieldAt, pathOfUnplaced, restore, type Unplaced } from './restore.js';
import { browserStorage, draftKey, type DraftStorage } from './storage.js';

type Notice = 'restored' | 'partial' | 'unsaved' | 'damaged' | 'conflict';

/** A draft up to this long is saved at each change; a longer one, or one in other storage, after a pause. */
const SAVED_AT_ONCE = 30_000;
const PAUSE = 500;

/** Goes on at once where a step has no need to wait, since a closing tab gives no second turn. */
const then = <T>(value: T | PromiseLike<T>, next: (value: T) => unknown): unknown =>
  isPromise(value) ? value.then(next as never) : next(value as T);

/** Keeps the draft of one form: restores it, saves each change, and says when it cannot. */
export class Drafts {
  readonly #host: FormRoot;
  readonly #form: Form;
  readonly #key: string;
  readonly #storage: DraftStorage;
  readonly #journal: EditJournal | undefined;
  readonly #listening = new AbortController();
  /** The fields that may have text that their value does not tell. */
  readonly #typedIn = new Set<Field>();
  #notice: Notice | undefined;
  /** The revision that this tab last read or wrote. */
  #revision: string | undefined;
  /** The last draft that was written, less its revision. */
  #written = '';
  #unplaced: Unplaced[] = [];
  #page: Draft['page'] = null;
  #unsaved = false;
  /** Set from a successful submit until the next edit. */
  #finished = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #working: Promise<unknown> | undefined;

  constructor(host: FormRoot, form: Form, key: string, storage: DraftStorage = browserStorage) {
    [this.#host, this.#form, this.#key, this.#storage] = [host, form, key, storage];
    this.#journal = storage === browserStorage ? new EditJournal(key) : undefined;
    const { signal } = this.#listening;
    const stops = [
      form.on('change', ({ path }) => this.#onEdit(fieldAt(form, path))),
      form.on('submit', () => this.#clear()),
    ];
    signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
    addEventListener('pagehide', () => this.#flush(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden && this.#flush(), { signal });
    addEventListener('storage', (event) => event.key === draftKey(key) && this.#journal && this.#onOtherTab(), {
      signal,
    });
    // Text that cannot be read changes no value, so only the control's own event tells of it.
    host.addEventListener('input', (event) => this.#onInput(event), { signal, capture: true });
    this.#load(true);
  }

  serves(form: Form | undefined, key: string | undefined, storage: DraftStorage = browserStorage): boolean {
    return form === this.#form && key === this.#key && storage === this.#storage;
  }

  stop(): void {
    this.#flush();
    clearTimeout(this.#timer);
    this.#listening.abort();
  }

  render(): unknown {
    const host = this.#host;
    if (this.#currentPage !== this.#page && this.#revision && !this.#finished) this.#schedule();
    const notice = this.#notice;
    if (!notice) return nothing;
    const act = (key: StringKey, run: () => void) => ({
      label: host.say(key),
      run: () => (this.#tell(undefined), run(), host.focusPart('form-page, [exportparts]')),
    });
    const startOver = [act('draft.startOver', () => (host.reset(), this.#clear()))];
    const actions = {
      restored: startOver,
      partial: startOver,
      unsaved: [],
      damaged: [act('draft.discard', () => this.#save(true))],
      conflict: [act('draft.useOther', () => this.#load(false)), act('draft.keepMine', () => this.#save(true))],
    }[notice];
    return html`<div part="notice" class="notice" role=${actions === startOver ? 'status' : 'alert'}>
      <span class="words">${host.say(`draft.${notice}`)}</span>${renderActions(actions)}
    </div>`;
  }

  get #currentPage(): Draft['page'] {
    const { page } = this.#host;
    return page === 'review' ? page : page ? this.#form.pages.indexOf(page as Layout) : null;
  }

  get #isHeld(): boolean {
    return this.#notice === 'damaged' || this.#notice === 'conflict';
  }

  #tell(notice: Notice | undefined): void {
    this.#notice = notice;
    // This may run in the middle of the host's update, which would drop the request.
    queueMicrotask(() => this.#host.requestUpdate());
  }

  /** Runs one piece of work with the storage at a time. */
  #work(task: () => unknown): void {
    const fail = (): void => void (this.#isHeld || this.#tell('unsaved'));
    try {
      const result = this.#working ? this.#working.then(task) : task();
      if (!isPromise(result)) return;
      const working = (this.#working = Promise.resolve(result).catch(fail));
      void working.then(() => this.#working === working && (this.#working = undefined));
    } catch {
      fail();
    }
  }

  #load(isFirst: boolean): void {
    const form = this.#form;
    const apply = (text: string | null | undefined): void => {
      this.#revision = revisionOf(text);
      if (text == null || this.#listening.signal.aborted) return;
      try {
        const draft = parseDraft(text);
        const wasEdited = isFirst && form.dirty;
        this.#unplaced = restore(form, draft, isFirst);
        this.#journal?.begin(draft.revision);
        const played = this.#journal?.play(form, draft.revision);
        for (const path of Object.keys(draft.texts)) if (fieldAt(form, path)) this.#typedIn.add(form.field(path));
        this.#host.page = draft.page === 'review' ? draft.page : form.pages[draft.page ?? 0];
        // To save what has just been read would look like an edit to another tab.
        this.#written = played || wasEdited ? '' : this.#capture();
        this.#tell(this.#unplaced.length ? 'partial' : 'restored');
      } catch {
        this.#tell('damaged');
      }
    };
    this.#work(() => then(this.#storage.load(this.#key), apply));
  }

  #onOtherTab(): void {
    const check = (text: string | null | undefined): unknown =>
      text != null && revisionOf(text) !== this.#revision && !this.#finished && this.#tell('conflict');
    this.#work(() => then(this.#storage.load(this.#key), check));
  }

  #onInput(event: Event): void {
    const field = (event.composedPath().find((target) => 'announceEdit' in target) as { field?: Field } | undefined)
      ?.field;
    if (field?.form === this.#form && !holdsFields(field)) this.#onEdit(field);
  }

  #onEdit(field: Field | undefined): void {
    this.#finished = false;
    if (field && isStorable(field)) this.#typedIn.add(field);
    this.#schedule(field && this.#journal?.note(field) === false);
  }

  #schedule(urgent = false): void {
    const isQuick = this.#journal && this.#written.length <= SAVED_AT_ONCE;
    this.#unsaved = true;
    if (this.#timer && !urgent) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#save(), isQuick || urgent ? 0 : PAUSE + this.#written.length / 5000);
  }

  #capture(): string {
    const form = this.#form;
    for (const field of this.#typedIn) if (field.text === undefined) this.#typedIn.delete(field);
    const unreadable = form.valid
      ? []
      : form
          .issues()
          .filter(({ code }) => code === 'badInput')
          .map(({ path }) => form.field(path));
    const typed = [...this.#typedIn, ...unreadable].filter(
      (field) => isStorable(field) && fieldAt(form, field.path) === field,
    );
    const unplaced = this.#unplaced.filter(({ holder }) => fieldAt(form, holder.path) === holder);
    const body: Omit<Draft, 'formloomDraft' | 'revision'> = {
      page: (this.#page = this.#currentPage),
      columns: captureColumns(form),
      texts: Object.fromEntries(typed.map(({ path, text }) => [path, text!])),
      unplaced: Object.fromEntries(unplaced.map((entry) => [pathOfUnplaced(entry), entry.value])),
      values: captureValues(form),
    };
    return JSON.stringify(body);
  }

  /** @param overwrite - Writes over whatever is stored, without looking. */
  #save(overwrite = false): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const write = (): unknown => {
      this.#unsaved = false;
      const body = this.#capture();
      if (body === this.#written && !overwrite) return undefined;
      const revision = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
      this.#journal?.begin(revision);
      return then(this.#storage.save(this.#key, `{"formloomDraft":1,"revision":"${revision}",${body.slice(1)}`), () => {
        [this.#revision, this.#written] = [revision, body];
        this.#journal?.confirm(revision);
        if (this.#notice === 'unsaved') this.#tell(undefined);
      });
    };
    const writeIfOurs = (text: string | null | undefined): unknown =>
      text != null && revisionOf(text) !== this.#revision ? this.#tell('conflict') : this.#finished || write();
    this.#work(() => {
      if (overwrite) return write();
      const isWanted = !this.#isHeld && !this.#finished && (this.#revision || this.#form.dirty);
      return isWanted && then(this.#storage.load(this.#key), writeIfOurs);
    });
  }

  /** The page may be gone after this, so it does whatever needs no waiting. */
  #flush(): void {
    if (this.#isHeld || this.#finished || !(this.#unsaved || this.#working)) return;
    this.#save(!this.#journal && this.#unsaved && !!this.#revision);
    if (!this.#working) return;
    try {
      this.#journal?.write();
    } catch {
      this.#tell('unsaved');
    }
  }

  #clear(): void {
    [this.#finished, this.#unsaved, this.#unplaced, this.#written] = [true, false, [], ''];
    // A draft that this tab has not made, or could not read, is not its own to remove.
    if (this.#isHeld) return;
    this.#tell(undefined);
    this.#work(() => then(this.#storage.remove(this.#key), () => (this.#revision = undefined)));
  }
}
