// The tags that importing `formloom` does not define: a directive defines its own on first use, and
// the value accessor waits for that.
import { Directive, ElementRef, ErrorHandler, inject } from '@angular/core';
import type { FieldElement } from 'formloom/elements';
import { ValueAccessor } from './value-accessor.js';

/** A server has no custom elements. */
const isAwaited = ({ localName }: Element): boolean =>
  !!globalThis.customElements && !customElements.get(localName);

/** For a directive's constructor. It leaves a tag alone that the program has defined. */
export function defineOnUse(load: () => Promise<unknown>): void {
  const errors = inject(ErrorHandler);
  const element: Element = inject(ElementRef).nativeElement;
  if (!isAwaited(element)) return;
  load().then(
    // The browser upgrades only what is in the page.
    () => customElements.upgrade(element),
    (error: unknown) => errors.handleError(error),
  );
}

/** Starts to follow its element once that is defined. */
@Directive()
export abstract class WaitingValueAccessor extends ValueAccessor {
  readonly #element: FieldElement = inject(ElementRef).nativeElement;
  #onChange: ((value: unknown) => void) | undefined;

  override registerOnChange(onChange: (value: unknown) => void): void {
    super.registerOnChange(onChange);
    this.#onChange = onChange;
    const element = this.#element;
    if (!isAwaited(element)) return;
    void customElements.whenDefined(element.localName).then(() => {
      if (!this.#onChange) return;
      customElements.upgrade(element);
      super.registerOnChange(this.#onChange);
      element.requestUpdate?.();
    });
  }

  override ngOnDestroy(): void {
    this.#onChange = undefined;
    super.ngOnDestroy();
  }
}
