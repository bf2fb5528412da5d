import type { NodeSpec } from '../definition/spec.js';
import { localize } from '../messages/catalogue.js';
import { isError, type Issue } from '../rules/rule.js';
import { NONE } from '../support/data.js';
import { someWithFindings } from '../tree/findings.js';
import { collectIssues } from '../tree/issues.js';
import { DISABLED, GONE, HIDDEN, type Node } from '../tree/node.js';
import { callAll, without, type Listener } from './events.js';
import type { Field } from './field.js';
import type { Form } from './form.js';
import type { Session } from './session.js';
import { mayLeave, reveal, validatePart } from './submit.js';

/** What a page, a section and a field have in common. */
export abstract class Part {
  /** @internal */
  readonly node: Node;
  /** @internal */
  private listeners: readonly Listener<never>[] = NONE;

  /** @internal */
  constructor(node: Node) {
    this.node = node;
  }

  /** @internal */
  get session(): Session {
    return this.node.tree.live as Session;
  }

  // Vue wraps plain objects in proxies, which private fields do not work through; it leaves tagged ones alone.
  get [Symbol.toStringTag](): 'FormPart' {
    return 'FormPart';
  }

  get form(): Form {
    return this.session.form;
  }

  /** Its part of the definition, with names from the registry resolved. */
  get spec(): Readonly<NodeSpec> {
    return this.node.def.spec;
  }

  get type(): string {
    return this.spec.type ?? 'group';
  }

  get hint(): string {
    return localize(this.spec.hint, this.form.locale);
  }

  /** What holds it in the layout. */
  get parent(): Field | Layout | undefined {
    return this.node.up && this.session.partOf(this.node.up);
  }

  /** The pages, sections and fields directly in it; for a list, its rows. */
  get children(): (Field | Layout)[] {
    return this.node.children(true).map((node) => this.session.partOf(node));
  }

  /** Hidden itself, or through something around it. */
  get hidden(): boolean {
    return this.has(HIDDEN | GONE);
  }

  /** Disabled itself, or through something around it. */
  get disabled(): boolean {
    return this.has(DISABLED);
  }

  /** Whether the person has left it, or any field in it. */
  get touched(): boolean {
    return !!this.node.more?.touched;
  }

  /** Whether it, or any field in it, is waiting for a rule, a load or an upload. */
  get pending(): boolean {
    return this.current.tally.busy > 0;
  }

  /** The errors here and below, shown or not. */
  get errorCount(): number {
    return this.current.tally.errors;
  }

  /** The errors here and below that the person can see: how many there are, and the first `limit` of them. */
  shownErrors(limit = Infinity): { count: number; issues: Issue[] } {
    const pick = (node: Node) => this.session.shown(node).filter(isError);
    let count = 0;
    someWithFindings(this.current, (node) => (count += pick(node).length));
    return { count, issues: count && limit ? collectIssues(this.node, pick, limit) : [] };
  }

  /** Checks it and all in it, and shows the issues. */
  validate(): Promise<{ valid: boolean; issues: Issue[] }> {
    return validatePart(this.session, [this.node]);
  }

  /** @internal Checks it as `validate` does, and tells whether the person may go on to the next page. */
  mayLeave(): Promise<boolean> {
    return mayLeave(this.session, this.node);
  }

  /** Shows the issues that it and all in it have now, as a submit would, without waiting for any check. */
  showIssues(): void {
    reveal(this.session, [this.node]);
  }

  setHidden(hidden = true): void {
    setManual(this, HIDDEN, hidden);
  }

  setDisabled(disabled = true): void {
    setManual(this, DISABLED, disabled);
  }

  /** Calls `listener` once after each change to it. Returns the unsubscribe. */
  subscribe(listener: (part: this) => void): () => void {
    this.listeners = [...this.listeners, listener];
    let subscribed = true;
    return () => {
      if (subscribed) this.listeners = without(this.listeners, listener);
      subscribed = false;
    };
  }

  /** @internal */
  notify(): void {
    callAll(() => this.listeners, this as never, this.node.tree.onError);
  }

  /** @internal The node, up to date even inside a batch. */
  protected get current(): Node {
    this.node.tree.flush();
    return this.node;
  }

  /** @internal */
  protected has(flag: number): boolean {
    return !!(this.current.flags & flag);
  }
}

function setManual({ node, session }: Part, flag: number, on: boolean): void {
  if (!(node.manual & flag) === !on) return;
  session.run(() => {
    node.manual ^= flag;
    node.tree.disturbAll(node);
  });
}

/** A page or a section. */
export class Layout extends Part {
  get title(): string {
    return localize(this.spec.title, this.form.locale);
  }
}
