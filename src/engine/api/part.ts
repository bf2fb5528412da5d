// The class behind `Part` and `Layout`. It keeps its listeners, and reads all else from its node.
import type { Text } from '../../i18n/catalogue.js';
import type { Markup } from '../../support/markup.js';
import type { FieldType } from '../definition/field-type.js';
import type { NodeSpec } from '../definition/spec.js';
import { collectIssues, countsOf, someWithFindings } from '../evaluate/findings.js';
import { specOf } from '../evaluate/limits.js';
import { markupOf, wordsOf } from '../evaluate/texts.js';
import { markAllChanged } from '../evaluate/values.js';
import { reveal, validateParts } from '../live/conclude.js';
import { Listeners } from '../live/events.js';
import { isTouched } from '../live/interaction.js';
import type { LiveForm } from '../live/live-form.js';

import type { Submission } from '../live/submission.js';
import { isError, type Finding, type Issue } from '../rules/rule.js';
import { DISABLED, HIDDEN, REMOVED, type FieldNode } from '../store/node.js';
import type { Field, Form, Layout, Part } from './model.js';

/** What the parts of one form share. */
export interface PartOwner {
  readonly form: Form;
  readonly live: LiveForm;
  readonly submission: Submission;
  /** The one `Field` or `Layout` that a node has for life. */
  partOf(node: FieldNode): Field | Layout;
}

export abstract class PartModel implements Part {
  #listeners: Listeners<Part> | undefined;

  constructor(
    readonly node: FieldNode,
    readonly owner: PartOwner,
  ) {}

  // Vue wraps plain objects in proxies, which private fields do not work through; it leaves tagged
  // ones alone.
  get [Symbol.toStringTag](): 'FormPart' {
    return 'FormPart';
  }

  get form(): Form {
    return this.owner.form;
  }

  get spec(): Readonly<NodeSpec> {
    return specOf(this.node);
  }

  get type(): string {
    return this.node.compiled.spec.type ?? 'group';
  }

  get traits(): FieldType {
    return this.node.compiled.type;
  }

  get hint(): string {
    return this.words(this.spec.hint);
  }

  get hasMarkup(): boolean {
    return this.node.compiled.hasMarkup;
  }

  words(text: Text | undefined): string {
    return wordsOf(this.node, text);
  }

  markup(text: Text | undefined): Markup {
    return markupOf(this.node, text);
  }

  get parent(): Field | Layout | undefined {
    const { layoutParent } = this.node;
    return layoutParent && this.owner.partOf(layoutParent);
  }

  get children(): (Field | Layout)[] {
    return this.node.children(true).map(this.owner.partOf);
  }

  get hidden(): boolean {
    return this.hasFlag(HIDDEN | REMOVED);
  }

  get disabled(): boolean {
    return this.hasFlag(DISABLED);
  }

  get touched(): boolean {
    return isTouched(this.node);
  }

  get pending(): boolean {
    return countsOf(this.settledNode).pending > 0;
  }

  get errorCount(): number {
    return countsOf(this.settledNode).errors;
  }

  shownErrors(limit = Infinity): { count: number; issues: Issue[] } {
    const errorsOf = (node: FieldNode): Finding[] =>
      this.live.interaction.shownFindings(node).filter(isError);
    let count = 0;
    someWithFindings(this.settledNode, (node) => {
      count += errorsOf(node).length;
    });
    return { count, issues: count && limit ? collectIssues(this.node, errorsOf, limit) : [] };
  }

  validate(): Promise<{ valid: boolean; issues: Issue[] }> {
    return validateParts(this.live, [this.node]);
  }

  mayLeave(): Promise<boolean> {
    return this.owner.submission.mayLeave(this.node);
  }

  showIssues(): void {
    reveal(this.live, [this.node]);
  }

  setHidden(hidden = true): void {
    this.#setOwnFlag(HIDDEN, hidden);
  }

  setDisabled(disabled = true): void {
    this.#setOwnFlag(DISABLED, disabled);
  }

  subscribe(listener: (part: this) => void): () => void {
    this.#listeners ??= new Listeners();
    return this.#listeners.add(listener as never);
  }

  notify(): void {
    this.#listeners?.call(this, this.live.evaluator.onError);
  }

  protected get live(): LiveForm {
    return this.owner.live;
  }

  /** The node, up to date even inside a batch. */
  protected get settledNode(): FieldNode {
    this.live.evaluator.flush();
    return this.node;
  }

  protected hasFlag(flag: number): boolean {
    return !!(this.settledNode.flags & flag);
  }

  #setOwnFlag(flag: number, isOn: boolean): void {
    const { node } = this;
    if (node.setOwnFlag(flag, isOn)) this.live.transaction.run(() => markAllChanged(node));
  }
}

export class LayoutModel extends PartModel implements Layout {
  get title(): string {
    return this.words(this.spec.title);
  }
}
