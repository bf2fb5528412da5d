// Keeps the stored draft in step with a form: when to write, and whether this tab may.
import type { Snapshot } from '../../engine/api/snapshot.js';
import type { Machine, Saving } from '../machine.js';
import { randomId } from '../random-id.js';
import type { Tab } from '../tab.js';
import { withRevision } from './format.js';
import { Lookout } from './lookout.js';
import { mayWriteIn, nextSaving } from './saving.js';
import { SharedDraft, then, type Stored } from './shared-draft.js';
import type { DraftStorage } from './storage.js';
import { TabEntry, type OwnCopy } from './tab-store.js';

/** The form at one moment. */
export interface Capture {
  /** The draft, less its revision; nothing where there is no answer to keep. */
  body: string | undefined;
  /** The form as the storage has it once that is written. */
  base: Snapshot;
}

/** What a saver needs of the form. */
export interface Subject {
  capture(): Capture;
  /** The draft that leads from an earlier snapshot to the present. */
  bodySince(base: Snapshot): string;
  /**
   * Puts a stored draft into the form, and tells whether the form then holds just that. It throws
   * if it is damaged.
   */
  restore(stored: Pick<Stored, 'text' | 'amendments'>, replacesEdits: boolean): boolean;
  /** Hears of a draft that another tab has written. */
  noteOthers(text: string): void;
  /** Roughly how many characters a capture has to go through. */
  size(): number;
}

/**
 * Up to this size, a draft in storage that answers at once is saved at each change; any other after
 * a pause.
 */
const SAVED_AT_ONCE = 30_000;
/** In milliseconds. The pause grows by one for each so many characters. */
const PAUSE = 500;
const SIZE_PER_MILLISECOND = 5000;
const RETRY = 5000;
/**
 * The most that a request with `keepalive` may carry, less some room for characters of several
 * bytes.
 */
const OUTLIVES_TAB = 50_000;

/** The storage may hold anything that this tab has written. */
const UNKNOWN = null;

export class Saver {
  readonly #machine: Machine;
  readonly #tab: Tab;
  readonly #subject: Subject;
  readonly #shared: SharedDraft;
  readonly #lookout: Lookout;
  readonly #ownCopy: TabEntry<OwnCopy>;
  /** The body that is stored; `undefined` where none is. */
  #written: string | undefined | typeof UNKNOWN = UNKNOWN;
  /** The capture of the form as it is now, once it has been asked for. */
  #captured: Capture | undefined;
  /**
   * The last capture that was handed to the storage, unless that has failed, and the last one in
   * the journal.
   */
  #handedOver: Capture | undefined;
  #journalled: Capture | undefined;
  #timer: number | undefined;
  #isQueued = false;
  #isShown = false;
  #isPageLeaving = false;
  /** The form holds just what the visit before this one handed to the storage. */
  #isAsHandedOver = false;
  #wantsOther = false;
  #isClosed = false;

  constructor(
    tab: Tab,
    machine: Machine,
    key: string,
    storage: DraftStorage | undefined,
    subject: Subject,
  ) {
    this.#tab = tab;
    this.#machine = machine;
    this.#subject = subject;
    machine.trackSaving(nextSaving);
    this.#shared = new SharedDraft(tab, key, storage, () => this.#lookout.tellOtherTabs());
    this.#ownCopy = new TabEntry(tab, `formloom-own:${key}`);
    this.#lookout = new Lookout(tab, key, {
      mayLeave: () => this.#onLeaving(),
      mayEnd: () => this.flush(),
      mayHaveChanged: () => this.#check(),
      otherWrites: () => {
        this.#shared.noteRival();
        this.#check();
      },
    });
  }

  /** Starts from the tab's own copy, where it has one, and else from the storage. */
  open(): void {
    this.#machine.dispatch('open');
    const copy = this.#ownCopy.read();
    if (copy) this.#shared.recall(copy);
    try {
      if (copy?.text) {
        this.#subject.restore({ text: copy.text, amendments: [] }, false);
        this.#machine.dispatch('load');
        this.#machine.dispatch('change');
        this.#isAsHandedOver = !!copy.isHandedOver;
      }
    } catch {
      // The stored draft is the next best.
    }
  }

  /** The form is on the page. Nobody has listened while it was not. */
  show(): void {
    this.#isShown = true;
    this.#check();
  }

  /** The form has left the page. Listening goes on only until the work in hand is done. */
  hide(): void {
    this.#isShown = false;
    this.flush();
    this.#updateLookout();
  }

  close(): void {
    this.#isClosed = true;
    this.#cancelTimer();
    this.#lookout.stop();
    this.#machine.dispatch('close');
  }

  /**
   * A page may make its storage object anew each time it is drawn. If it is another store, the
   * draft is saved there.
   */
  useStorage(storage: DraftStorage | undefined): void {
    const shared = this.#shared;
    const isOtherKind = !!storage !== shared.hasOwnStorage;
    shared.useStorage(storage);
    if (!isOtherKind) return;
    this.#machine.dispatch('close');
    this.#machine.dispatch('open');
    this.#check();
  }

  /** Something that the draft holds has changed. */
  changed(byPerson = false): void {
    if (byPerson) {
      this.#isPageLeaving = false;
      this.#wantsOther = false;
    }
    this.#isAsHandedOver = false;
    this.#captured = undefined;
    this.#machine.dispatch('change');
    const size = this.#subject.size();
    const isQuick =
      this.#shared.isImmediate && !this.#shared.hasOwnStorage && size <= SAVED_AT_ONCE;
    this.#saveAfter(isQuick ? 0 : PAUSE + size / SIZE_PER_MILLISECOND);
  }

  /** The form has a new start, which amendments to an older draft would not lead to. */
  restarted(): void {
    this.#shared.forgetBases();
    this.changed();
  }

  saveNow(): void {
    this.changed();
    this.#sync();
    if (this.#isPageLeaving) this.flush();
  }

  /** The person wants the answers in the form, whatever else is stored. */
  keepMine(): void {
    this.#wantsOther = false;
    this.#shared.adopt();
    this.#written = UNKNOWN;
    this.#machine.dispatch('choose');
    this.saveNow();
  }

  /**
   * If the person types on while the other draft is being read, the choice is theirs to make again.
   */
  useOther(): void {
    this.#wantsOther = true;
    const loadIfWanted = (stored: Stored): void => {
      if (this.#wantsOther) this.#load(stored, true);
    };
    this.#run(() => then(this.#shared.read(), loadIfWanted));
  }

  /**
   * The page may be gone after this, so it does what needs no waiting.
   * Tells whether the answers are safe, or the person has been told that they are not.
   */
  flush(): boolean {
    if (this.#isClosed) return true;
    const shared = this.#shared;
    if (!this.#isSaved() && shared.isImmediate) this.#sync();
    const isHandedOver = this.#isSaved() || this.#isAsHandedOver || this.#saveUnseen();
    if (this.#isSaved() && !shared.hasRival) return true;

    // Another tab may yet write over what this one has just handed over.
    const { body } = this.#capture();
    this.#ownCopy.write({
      ...shared.knowledge,
      isHandedOver,
      text: body && withRevision(body, randomId()),
    });
    const isTold = this.#saving !== 'unsaved' && this.#saving !== 'loading';
    return !body || isTold || isHandedOver;
  }

  /**
   * Saves with no time to look at the storage first. Tells whether that will be done even if the
   * page ends now.
   */
  #saveUnseen(): boolean {
    if (!this.#mayWrite || this.#shared.isInDoubt) return false;
    const capture = this.#capture();
    const { body } = capture;
    if (body === this.#written || (body !== undefined && this.#amend(capture))) return true;
    if (this.#handedOver !== capture) this.#run(() => this.#write(), true);
    return (body?.length ?? 0) <= OUTLIVES_TAB;
  }

  #isSaved(): boolean {
    return this.#saving === 'saved';
  }

  get #saving(): Saving {
    return this.#machine.state.saving;
  }

  get #mayWrite(): boolean {
    return mayWriteIn(this.#saving);
  }

  #capture(): Capture {
    this.#captured ??= this.#subject.capture();
    return this.#captured;
  }

  #onLeaving(): boolean {
    this.#isPageLeaving = true;
    // A handler that navigates is about to end the submit, and a save now could arrive after the
    // removal then.
    if (this.#machine.state.sending === 'sending' && this.#shared.hasOwnStorage) return true;
    return this.flush();
  }

  #check(): void {
    this.#shared.doubt();
    this.#sync();
  }

  #saveAfter(delay: number): void {
    if (this.#isClosed) return;
    this.#timer ??= this.#tab.setTimeout(() => this.#sync(), delay);
    this.#updateLookout();
  }

  #cancelTimer(): void {
    this.#tab.clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #updateLookout(): void {
    const hasWork = this.#timer !== undefined || this.#shared.isWorking || this.#machine.isBusy;
    if (!this.#isClosed && (this.#isShown || hasWork)) this.#lookout.start();
    else this.#lookout.stop();
  }

  #run(task: () => unknown, isUrgent = false): void {
    const onEnd = (hasFailed: boolean): void => {
      if (this.#isClosed) return;
      if (hasFailed) {
        this.#handedOver = undefined;
        this.#machine.dispatch('storageFails');
        if (this.#isShown && this.#saving !== 'saved') this.#saveAfter(RETRY);
      }
      this.#updateLookout();
    };
    this.#shared.run(task, onEnd, isUrgent);
    this.#updateLookout();
  }

  /**
   * Takes one turn with the storage: a look at what it holds, and a write if one is due and
   * allowed.
   */
  #sync(): void {
    this.#cancelTimer();
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.#run(() => {
      this.#isQueued = false;
      const shared = this.#shared;
      const saving = this.#saving;
      if (this.#isClosed || saving === 'damaged') return undefined;
      if (saving === 'loading' || saving === 'unreachable') {
        return then(shared.read(), (stored) => this.#load(stored));
      }
      const isDue = this.#mayWrite && this.#capture().body !== this.#written;
      if (!isDue && this.#mayWrite) this.#markSaved();
      return isDue || shared.isInDoubt
        ? then(shared.read(), (stored) => this.#reconcile(stored))
        : undefined;
    });
  }

  #load(stored: Stored, replacesEdits = false): void {
    if (this.#isClosed) return;
    const isEmpty = stored.text === undefined && !stored.amendments.length;
    // This tab has sent or discarded that revision, and was closed before it could be removed.
    const isDone = !replacesEdits && this.#shared.knowledge.known.includes(stored.revision);
    let isWhole = false;
    try {
      if (!isEmpty && !isDone) isWhole = this.#subject.restore(stored, replacesEdits);
    } catch {
      this.#machine.dispatch('findDamaged');
      return;
    }
    this.#captured = undefined;
    const { body, base } = this.#capture();
    // To save what has just been read would look like an edit to another tab.
    const isSaved = isEmpty ? body === undefined : isWhole && body !== undefined;
    this.#shared.adopt(isSaved ? base : undefined);
    if (isEmpty) this.#written = undefined;
    else this.#written = isSaved ? body : UNKNOWN;
    this.#machine.dispatch('load');
    if (isSaved) this.#markSaved();
    else this.changed();
  }

  #reconcile({ standing, text }: Stored): unknown {
    const machine = this.#machine;
    if (this.#isClosed) return undefined;
    if (standing === 'others') {
      this.#subject.noteOthers(text ?? '');
      machine.dispatch('findOthers');
      return machine.notify();
    }
    if (standing === 'gone' || this.#saving === 'conflict') {
      machine.dispatch('findGone');
      // A tab with no answers of its own has nothing to be told about.
      if (this.#capture().body === undefined) machine.dispatch('choose');
    }
    if (standing !== 'expected') this.#written = UNKNOWN;
    if (this.#written === UNKNOWN) machine.dispatch('change');
    return this.#mayWrite ? this.#write() : undefined;
  }

  #write(): unknown {
    const capture = this.#capture();
    if (capture.body === this.#written) return this.#markSaved();
    this.#written = UNKNOWN;
    this.#handedOver = capture;
    return then(this.#shared.write(capture.body, capture.base), () => {
      if (this.#isClosed) return;
      // A write that another has overtaken may have arrived last, so the storage is looked at
      // again.
      this.#written = this.#handedOver === capture ? capture.body : UNKNOWN;
      if (this.#written !== UNKNOWN && this.#captured === capture) this.#markSaved();
      else this.changed();
    });
  }

  #amend(capture: Capture): boolean {
    if (this.#journalled === capture) return true;
    if (!this.#shared.amend(capture.base, (base) => this.#subject.bodySince(base))) return false;
    this.#journalled = capture;
    this.#handedOver = undefined;
    this.#written = UNKNOWN;
    return true;
  }

  #markSaved(): void {
    this.#ownCopy.write(undefined);
    this.#machine.dispatch('write');
  }
}
