// Chooses, makes and places the elements for the children of a container.
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { compiledOf } from '../../engine/api/snapshot.js';
import type { Field, Layout } from '../../engine/index.js';
import { own } from '../../support/data.js';
import type { Drawing, FieldLayout, Mark, Renderers, RootContext } from '../model/context.js';
import { setAttributes, syncChildren } from '../shared/dom.js';
import { exportPartsOf } from '../shared/parts.js';
import { placeUnderOptions } from './under.js';

type Part = Field | Layout;

export interface ContentsHost extends HTMLElement, ReactiveControllerHost {
  readonly drawing: Drawing | undefined;
  readonly context: RootContext | undefined;
  readonly layout?: FieldLayout;
  readonly mark?: Mark;
  readonly renderers?: Renderers;
  readonly awaited?: Drawing['awaited'];
}

/** From this many children on, the browser is told to skip those that are out of view. */
const MANY = 40;

export const isField = (part: Part): part is Field => 'path' in part;
export const holdsFields = ({ spec }: Part): boolean => !!(spec.children ?? spec.item);
export const tagOf = (part: Part): string =>
  isField(part) ? `form-field-${part.type}` : `form-${part.type}`;

export function createFor(part: Part, tag: string, drawing: Drawing): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute('exportparts', exportPartsOf(part, tag));
  return Object.assign(element, { drawing, model: part });
}

/**
 * A part's own control is drawn directly, which spares a large form one element for each field.
 * `<form-field>` deals with the rest: a renderer, a slot of the page's, or a tag that is not
 * defined.
 */
function tagToDraw(part: Part, { renderers, slots }: Drawing): string {
  const tag = tagOf(part);
  if (!isField(part)) return tag;
  const isSlotted = slots.size > 0 && slots.has(part.path);
  return own(renderers, part.type) || isSlotted || !customElements.get(tag) ? 'form-field' : tag;
}

function createHolder(): HTMLElement {
  const holder = document.createElement('div');
  setAttributes(holder, { class: 'fields', part: 'fields' });
  return holder;
}

/** Whether two lists hold the very same items. */
export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/**
 * Draws the children of a container. The outermost container keeps them in its shadow root, and
 * each one that it draws keeps its own as light children, so all stand in one tree for parts and
 * slots to reach.
 */
export class Contents implements ReactiveController {
  readonly #host: ContentsHost;
  #holder: HTMLElement | undefined;
  #elements = new Map<Part, HTMLElement>();
  /** All that the last `draw` depended on. */
  #lastInputs: unknown[] = [];
  /** The drawing that the host hands down, where it is the outermost container. */
  #ownDrawing: Drawing | undefined;
  #slotObserver: MutationObserver | undefined;

  constructor(host: ContentsHost) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#host.drawing) return;
    this.#slotObserver ??= new MutationObserver(() => this.#host.requestUpdate());
    this.#slotObserver.observe(this.#host, {
      childList: true,
      subtree: true,
      attributeFilter: ['slot'],
    });
  }

  hostDisconnected(): void {
    this.#slotObserver?.disconnect();
  }

  /** It stays the same object while nothing in it changes, since a new one redraws every field. */
  get drawing(): Drawing {
    const host = this.#host;
    if (host.drawing) return host.drawing;
    const { context, awaited, layout = context?.layout, renderers = context?.renderers } = host;
    const mark = host.mark ?? context?.mark;
    const slots = new Set([...host.children].map(({ slot }) => slot).filter(Boolean));
    const last = this.#ownDrawing;
    const isSame =
      last &&
      last.layout === layout &&
      last.mark === mark &&
      last.awaited === awaited &&
      last.renderers === renderers &&
      isSameList([...last.slots], [...slots]);
    if (isSame) return last;
    this.#ownDrawing = { layout, mark, renderers, slots, awaited };
    return this.#ownDrawing;
  }

  /** The elements for some parts. Each part keeps its element for as long as it is drawn. */
  elementsFor(parts: readonly Part[]): HTMLElement[] {
    const { drawing } = this;
    const before = this.#elements;
    this.#elements = new Map();
    return parts.map((part) => {
      const tag = tagToDraw(part, drawing);
      const known = before.get(part);
      // A `<form-field>` stays once its tag has been defined, or its control would lose the focus.
      const isKept = known?.localName === tag || known?.localName === 'form-field';
      const element = isKept ? Object.assign(known, { drawing }) : createFor(part, tag, drawing);
      this.#elements.set(part, element);
      return element;
    });
  }

  /** Draws some parts in columns, and gives the node for the host to render. */
  draw(all: readonly Part[], columns = 1): HTMLElement {
    const { drawing } = this;
    this.#holder ??= createHolder();
    const parts = all.filter(
      (part) => !part.traits.unseen && !drawing.awaited?.has(compiledOf(part)),
    );
    // A container hears of each keystroke inside it, and seldom has anything to do about it. A
    // part's type changes when a deferred field loads, and its path, which names its slot, when
    // rows move.
    const keys = parts.map((part) =>
      drawing.slots.size && isField(part) ? part.path + part.type : part.type,
    );
    const inputs = [drawing, columns, ...parts, ...keys];
    if (!isSameList(inputs, this.#lastInputs)) {
      this.#lastInputs = inputs;
      this.#place(this.#holder, parts, columns, drawing.layout);
    }
    return this.#holder;
  }

  #place(holder: HTMLElement, parts: Part[], columns: number, layout?: FieldLayout): void {
    const isMany = parts.length >= MANY;
    const isInline = layout === 'inline';
    const elements = this.elementsFor(parts);
    elements.forEach((element, index) => {
      const part = parts[index];
      const isWide = holdsFields(part);
      const span = Math.min(part.spec.span ?? (isWide ? columns : 1), columns);
      if (span > 1) element.style.setProperty('--_span', `${span}`);
      setAttributes(element, {
        layout: !isWide && !part.spec.under && layout,
        'data-lazy': !isWide && isMany,
      });
    });
    holder.style.setProperty('--_columns', `${columns || 1}`);
    holder.classList.toggle('inline', isInline);
    holder.classList.toggle('long', isMany && columns < 2 && !isInline);

    const isNested = !!this.#host.drawing;
    if (isNested && !holder.firstChild) holder.append(document.createElement('slot'));
    syncChildren(isNested ? this.#host : holder, placeUnderOptions(parts, elements));
  }
}
