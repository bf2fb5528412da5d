// For a program's own Lit element that shows a field without being a control.
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Field, FieldSnapshot } from '../../engine/index.js';

/**
 * Keeps a Lit element current with a field. A function that finds the field is asked again before
 * each render.
 */
export class FieldController<T = unknown> implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #find: () => Field<T> | undefined;
  #followed: Field<T> | undefined;
  #unsubscribe: (() => void) | undefined;
  #connected = false;

  constructor(host: ReactiveControllerHost, field: Field<T> | (() => Field<T> | undefined)) {
    this.#host = host;
    this.#find = typeof field === 'function' ? field : () => field;
    host.addController(this);
  }

  get field(): Field<T> | undefined {
    return this.#find();
  }

  get snapshot(): FieldSnapshot<T> | undefined {
    return this.field?.snapshot;
  }

  hostConnected(): void {
    this.#connected = true;
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const field = this.#connected ? this.field : undefined;
    if (field === this.#followed) return;
    this.#unsubscribe?.();
    this.#followed = field;
    this.#unsubscribe = field?.subscribe(() => this.#host.requestUpdate());
  }

  hostDisconnected(): void {
    this.#connected = false;
    this.hostUpdate();
  }
}
