// Hears of changes that are made in place to a reactive array or object of Vue's. Vue sets a
// property again only when it is another object, and draws again only for data that a template reads.
import type { ReactiveController, ReactiveElement } from 'lit';
import { ancestry } from '../shared/dom.js';

type Watch = (read: () => unknown, onChange: () => void, options: object) => () => void;

/** The element that an app is mounted on. */
interface AppContainer extends Element {
  _vnode?: { component?: { proxy?: { $watch?: Watch } } };
}

export const isVueData = (value: unknown): boolean =>
  !!(value as { __v_raw?: object } | undefined)?.__v_raw;

/** Any app's will do, which helps where a `<Teleport>` has moved the element out of its own. */
function watchNear(element: Element): Watch | undefined {
  const all: AppContainer[] = [...ancestry(element), ...document.querySelectorAll('[data-v-app]')];
  return all.find(({ _vnode }) => _vnode)?._vnode?.component?.proxy?.$watch;
}

export class VueData implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onChange: (name: PropertyKey, value: unknown) => void;
  readonly #followed = new Map<PropertyKey, { value: unknown; stop?: () => void }>();

  constructor(host: ReactiveElement, onChange: (name: PropertyKey, value: unknown) => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  /** Tells it what a property has been set to. */
  note(name: PropertyKey, value: unknown): void {
    const last = this.#followed.get(name);
    if (last?.value === value) return;
    last?.stop?.();
    this.#followed.delete(name);
    if (!isVueData(value)) return;
    this.#followed.set(name, { value });
    this.#host.requestUpdate();
  }

  /** It waits for a render, since an app names its root only once it has been mounted. */
  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    for (const [name, entry] of this.#followed) {
      const onChange = (): void => this.#onChange(name, entry.value);
      entry.stop ??= watchNear(this.#host)?.(() => entry.value, onChange, { deep: true });
    }
  }

  hostDisconnected(): void {
    for (const entry of this.#followed.values()) {
      entry.stop?.();
      entry.stop = undefined;
    }
  }
}
