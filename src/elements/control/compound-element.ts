// What every control of a field that holds other fields shares: a value that is JSON.
import type { Field } from '../../engine/index.js';
import { snapshotOf } from '../../engine/api/snapshot.js';
import { storableValue } from '../../keeping/drafts/change.js';
import { Restorer } from '../../keeping/drafts/restore.js';
import { FieldElement } from './field-element.js';

/** A control whose field holds other fields, whether the definition or its type gives them. */
export abstract class CompoundElement<T> extends FieldElement<T> {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };

  constructor() {
    super();
    this.addEventListener('invalid', () => {
      // Such a field is one question, whose issues are all at the fields in it.
      if (this.field?.traits.asksEach) this.field.showIssues();
    });
  }

  protected override parse(text: string): unknown {
    return JSON.parse(text || 'null');
  }

  /** @internal */
  protected override stateToRestore(field: Field<T>): [value: unknown] | undefined {
    const value = storableValue(snapshotOf(field as Field));
    return value === undefined ? undefined : [value];
  }

  /**
   * @internal The state has no secrets, so it is put in as a draft is: around those that the page
   * has given.
   */
  protected override restoreState(field: Field<T>, value: unknown): void {
    field.form.batch(() => new Restorer(new Map(), new Set()).apply(field as Field, { value }));
  }

  /** @internal The fields in it have no attribute of their own to disable them. */
  protected override find(): Field<T> | undefined {
    const field = super.find();
    if (this.isStandalone) field?.setDisabled(this.disabled || this.matches(':disabled'));
    return field;
  }
}
