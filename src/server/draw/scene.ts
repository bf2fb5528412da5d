// One page of a plain form while it is being drawn: what it is to show, and what has been drawn.
import { say, type StringKey } from '../../elements/shared/strings.js';
import { PLAIN_STRINGS } from '../../elements/strings/plain.js';
import type { Field, Form, Issue, Option } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { addDefaults } from '../../i18n/catalogue.js';
import { isField, type Part } from '../../plain/parts.js';
import type { State } from '../../plain/state.js';
import type { Values } from '../../support/data.js';

addDefaults('en', PLAIN_STRINGS);

/** What `<form-root>` takes as attributes, and the plain form shows too. */
export interface Look {
  /** The `id` of the root, and the start of every other. Give one to each of several forms. */
  id?: string;
  /** Shows the answers as a last step. */
  review?: boolean;
  /** Which labels are marked: those of required fields, those of optional ones, or none. */
  mark?: 'required' | 'optional' | 'none';
  /** The words on the submit button. */
  submitLabel?: string;
}

export interface View extends Partial<
  Pick<State, 'step' | 'withheld' | 'revealed' | 'sources' | 'issues' | 'reply'>
> {
  /** The path of the field that takes the focus. The first control in it does. */
  focus?: string;
  /** What has happened, in words. */
  notice?: string;
  /** What a search has found for one field. */
  found?: { path: string; query: string; options: readonly Option[] };
  /** Whether its buttons do nothing, because no route would take the post. */
  isInert?: boolean;
  /** Draws every page at once. */
  isSingle?: boolean;
}

/** Names a field, a page or a section in a way that holds from one request to the next. */
export function placeOfPart(part: Part): string {
  const { parent } = part;
  if (isField(part) && part.traits.shape !== 'none') return part.path;
  return parent ? `${placeOfPart(parent)} ${parent.children.indexOf(part)}` : '';
}

export class Scene {
  /** The paths of the fields that have been given a control. */
  readonly drawn = new Set<string>();
  /** Whether something that is drawn would change with an answer. */
  hasComputed = false;
  hasFiles = false;
  readonly #issues = new Map<string, Issue[]>();
  readonly #revealed: ReadonlySet<string>;
  readonly #ids = new Map<Part, string>();
  #isFocusTaken = false;

  constructor(
    readonly form: Form,
    readonly view: View,
    readonly look: Look,
  ) {
    this.#revealed = new Set(view.revealed);
    for (const issue of view.issues ?? []) {
      this.#issues.set(issue.path, [...this.issuesAt(issue.path), issue]);
    }
  }

  get errors(): Issue[] {
    return this.view.issues?.filter(isError) ?? [];
  }

  say(key: StringKey, params?: Values): string {
    return say(key, this.form.locale, params);
  }

  issuesAt(path: string): Issue[] {
    return this.#issues.get(path) ?? [];
  }

  isShown(part: Part): boolean {
    if (part.traits.unseen) return false;
    return !part.hidden || (this.#revealed.size > 0 && this.#revealed.has(placeOfPart(part)));
  }

  /** The `id` of a part's control, or of something that belongs to it. */
  idOf(part: Part, name = 'input'): string {
    const id = this.#ids.get(part) ?? `${this.look.id ?? 'formloom'}-${this.#ids.size}`;
    this.#ids.set(part, id);
    return `${id}-${name}`;
  }

  /** Tells whether a field's control is the one that takes the focus. */
  takesFocus({ path }: Field): boolean {
    const { focus } = this.view;
    const isWanted = !!focus && `${path}/`.startsWith(`${focus}/`);
    if (!isWanted || this.#isFocusTaken || this.errors.length) return false;
    this.#isFocusTaken = true;
    return true;
  }
}
