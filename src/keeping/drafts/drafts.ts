// The draft of one form: what goes into it as the person works and submits, and what they are told
// about it.
import { rowsIn, type Snapshot } from '../../engine/api/snapshot.js';
import { same } from '../../support/data.js';
import type { DraftKeeping, DraftOwner } from '../keeper.js';
import { randomId } from '../random-id.js';
import { Answers } from './answers.js';
import type { Change } from './change.js';
import { diff } from './diff.js';
import {
  answersIn,
  parseDraft,
  printBody,
  retryKeyOf,
  withRevision,
  type Draft,
  type Page,
} from './format.js';
import { parseWithAmendments } from './journal.js';
import { Saver, type Capture } from './saver.js';
import type { DraftStorage } from './storage.js';
import { TabEntry } from './tab-store.js';
import { keyWithSecrets } from './withheld.js';

/** Whatever shows the form. */
export interface View {
  readPage(): Page;
  showPage(page: Page): void;
}

/** What the person should know about answers that have been restored. */
export interface Restored {
  isPartial: boolean;
  withheld: boolean;
  mayBeSent: boolean;
}

/**
 * Where restored answers go, if the person has given some on this visit: theirs win, lose, or are
 * all taken back.
 */
type Precedence = 'under' | 'over' | 'instead';

/** To compare a row takes about as long as to write out this many characters. */
const SIZE_OF_ROW = 30;

const answersOf = (change: Change = {}): unknown =>
  answersIn(printBody({ page: null, columns: [], change }));

const countRows = (snapshot: Snapshot): number =>
  [...(snapshot.children?.values() ?? [])].reduce(
    (sum, child) => sum + countRows(child),
    rowsIn(snapshot).length,
  );

export class Drafts implements DraftKeeping {
  readonly key: string;
  readonly #keeper: DraftOwner;
  readonly #answers: Answers;
  readonly #saver: Saver;
  /**
   * Answers whose submit ended on a page that may have been a login page. Only this tab is offered
   * them.
   */
  readonly #parked: TabEntry<string>;
  readonly #stopPlacing: () => void;
  #view: View | undefined;
  #page: Page = null;
  #size: number;
  #restored: Restored | undefined;
  #hasOffer: boolean;
  #mayBeSent = false;
  /** Answers that have been sent from another visit with no confirmation, and their key. */
  #tried: { key: string; answers: unknown } | undefined;
  /**
   * What was restored, until the person acts: a record that arrives after it must not wipe it out.
   */
  #restoredDrafts: Draft[] | undefined;
  /**
   * Set from a reset until the next turn, in which the page may give the form another record's key.
   */
  #resetTimer: number | undefined;

  constructor(keeper: DraftOwner, key: string, storage: DraftStorage | undefined, view: View) {
    const { form, tab, machine } = keeper;
    this.key = key;
    this.#keeper = keeper;
    this.#view = view;
    this.#page = view.readPage();
    this.#answers = new Answers(form);
    this.#size = countRows(this.#answers.start) * SIZE_OF_ROW;
    this.#parked = new TabEntry(tab, `formloom-sent:${key}`);
    this.#hasOffer = !!this.#parked.read();
    this.#saver = new Saver(tab, machine, key, storage, {
      capture: () => this.#capture(),
      bodySince: (base) => this.#bodySince(base),
      restore: ({ text, amendments }, replaces) =>
        this.#restore(parseWithAmendments(text, amendments), replaces ? 'instead' : 'under'),
      noteOthers: (text) => this.#noteOthers(text),
      size: () => this.#size,
    });
    keeper.drafts = this;
    this.#stopPlacing = form.subscribe(() => this.#answers.placeDue());
    this.#saver.open();
    this.#saver.show();
  }

  get restored(): Restored | undefined {
    return this.#restored;
  }

  get hasOffer(): boolean {
    return this.#hasOffer;
  }

  /** Whether another tab has sent its draft, with no confirmation so far. */
  get mayBeSentElsewhere(): boolean {
    return !!this.#tried;
  }

  get triedKey(): string | undefined {
    return this.#tried && this.#keyFor(this.#answers.capture(this.#answers.snapshot())?.change);
  }

  keyToSend(storedKey: string): string {
    return keyWithSecrets(storedKey, this.#answers.snapshot());
  }

  #keyFor(change: Change | undefined): string | undefined {
    return this.#tried && same(this.#tried.answers, answersOf(change))
      ? this.#tried.key
      : undefined;
  }

  #noteOthers(text: string): void {
    const key = retryKeyOf(text);
    if (key && key !== this.#tried?.key) this.#tried = { key, answers: answersIn(text) };
  }

  /** Tells it how things stand with what shows the form. Call it whenever that is drawn. */
  show(view: View, storage: DraftStorage | undefined): void {
    const wasShown = !!this.#view;
    this.#view = view;
    this.#saver.useStorage(storage);
    if (!wasShown) this.#saver.show();
    if (view.readPage() === this.#page) return;
    this.#page = view.readPage();
    this.#saver.changed();
  }

  hide(view: View): void {
    if (view !== this.#view) return;
    this.#view = undefined;
    this.#saver.hide();
  }

  /**
   * Lets go of the key. Just after a reset the form holds another record, which is not saved under
   * it.
   */
  close(): void {
    if (this.#resetTimer === undefined) this.#saver.flush();
    this.#keeper.tab.clearTimeout(this.#resetTimer);
    this.#saver.close();
    this.#stopPlacing();
    this.#keeper.drafts = undefined;
  }

  /** Call it once the form has been reset. */
  startOver(): void {
    this.#keeper.machine.dispatch('choose');
    this.#saver.saveNow();
  }

  keepMine(): void {
    this.#saver.keepMine();
  }

  useOther(): void {
    this.#saver.useOther();
  }

  takeOffer(): void {
    try {
      this.#restore([parseDraft(this.#parked.read() ?? '')], 'over');
    } catch {
      // Another form of this tab has taken or dismissed it.
    }
    this.dismissOffer();
    this.#keeper.machine.dispatch('answer');
    this.#saver.saveNow();
  }

  dismissOffer(): void {
    this.#parked.write(undefined);
    this.#hasOffer = false;
    this.#keeper.machine.notify();
  }

  noteEdit(byPerson: boolean): void {
    if (byPerson) this.#restoredDrafts = undefined;
    this.#saver.changed(byPerson);
  }

  noteReset(isNewRecord: boolean): void {
    const { tab, machine } = this.#keeper;
    const drafts = isNewRecord ? this.#restoredDrafts : undefined;
    this.#restored = undefined;
    this.#restoredDrafts = undefined;
    this.#tried = undefined;
    this.#mayBeSent = false;
    this.#answers.restart();
    tab.clearTimeout(this.#resetTimer);
    this.#resetTimer = tab.setTimeout(() => {
      this.#resetTimer = undefined;
      if (drafts) this.#restore(drafts, 'under');
      this.#restoredDrafts = undefined;
      this.#saver.changed();
    });
    this.#saver.restarted();
    machine.notify();
  }

  noteSending(): void {
    this.#restoredDrafts = undefined;
    this.#tried = undefined;
    this.#answers.sending();
    this.#saver.changed();
  }

  noteNotSent(): void {
    this.#mayBeSent ||= this.#keeper.machine.state.sending === 'unknown';
    this.#saver.changed();
  }

  noteSent(isConfirmed: boolean): void {
    const { machine } = this.#keeper;
    this.#restored = undefined;
    this.dismissOffer();
    this.#mayBeSent = true;
    if (isConfirmed || (machine.state.answers === 'sent' && this.#park())) {
      this.#mayBeSent = false;
      this.#answers.accepted();
    } else machine.dispatch('answer');
    this.#saver.saveNow();
  }

  /**
   * Tells whether the tab has the answers now. If it has no room for them, they stay an ordinary
   * draft.
   */
  #park(): boolean {
    const body = this.#bodyOf(this.#answers.snapshot());
    return !body || this.#parked.write(withRevision(body, randomId()));
  }

  #capture(): Capture {
    const now = this.#answers.snapshot();
    const body = this.#keeper.machine.state.answers === 'sent' ? undefined : this.#bodyOf(now);
    this.#size = (body?.length ?? 0) + countRows(now) * SIZE_OF_ROW;
    return { body, base: body ? now : this.#answers.start };
  }

  #draftOf(now: Snapshot): Draft | undefined {
    const keeper = this.#keeper;
    const captured = this.#answers.capture(now);
    if (!captured) return undefined;
    const mayBeSent = this.#mayBeSent || keeper.machine.state.sending === 'sending' || undefined;
    const retryKey = keeper.keyForRetry ?? this.#keyFor(captured.change);
    return { page: this.#page, mayBeSent, retryKey, ...captured };
  }

  #bodyOf(now: Snapshot): string | undefined {
    const draft = this.#draftOf(now);
    return draft && printBody(draft);
  }

  #bodySince(base: Snapshot): string {
    const now = this.#answers.snapshot();
    const draft = this.#draftOf(now) ?? { page: this.#page, columns: [] };
    return printBody({ ...draft, sent: undefined, change: diff(base, now) ?? {} });
  }

  /** Tells whether the form then holds nothing but what was restored. */
  #restore(drafts: Draft[], precedence: Precedence): boolean {
    const keeper = this.#keeper;
    const answers = this.#answers;
    if (precedence === 'instead') answers.revert();
    const wasEdited = precedence !== 'instead' && answers.isEditedByPerson;
    answers.restore(drafts, { wasEdited, sparesEdits: wasEdited && precedence === 'under' });
    const { page, withheld = false, mayBeSent = false, retryKey } = drafts.at(-1) as Draft;
    if (!wasEdited && this.#view) {
      this.#view.showPage(page);
      this.#page = this.#view.readPage();
    }
    this.#mayBeSent = mayBeSent;
    this.#restoredDrafts = wasEdited ? undefined : drafts;
    const captured = answers.capture(answers.snapshot());
    const hasAnswers = !!captured;
    if (retryKey && !wasEdited) {
      this.#tried = { key: retryKey, answers: answersOf(captured?.change) };
    }
    this.#restored = hasAnswers ? { isPartial: answers.isPartial, withheld, mayBeSent } : undefined;
    // A draft that arrives late holds answers that no submit so far has carried.
    if (hasAnswers && keeper.machine.state.answers !== 'unsent') keeper.machine.dispatch('answer');
    keeper.machine.notify();
    return !wasEdited;
  }
}
