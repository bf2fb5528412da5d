import type { ReactiveController } from 'lit';
import type { Field, Layout } from '../../engine/index.js';
import { own } from '../../support/data.js';
import type { Drawing, FieldLayout, Renderers } from '../model/context.js';
import { setAttributes, syncChildren } from '../shared/dom.js';
import type { ModelElement } from '../model/model-element.js';

type Part = Field | Layout;
type Host = ModelElement & { layout?: FieldLayout; renderers?: Renderers };

export const CONTROL_PARTS =
  'field label hint control input value-text error error-icon warning loading progress exception exception-icon'.split(
    ' ',
  );

/** From this many children on, the browser is told to skip those that are out of view. */
const MANY = 40;

export const isField = (part: Part): part is Field => 'path' in part;
export const holdsFields = ({ spec }: Part): boolean => !!(spec.children ?? spec.item);
export const tagOf = (part: Part): string =>
  isField(part) ? `form-field-${part.type}` : `form-${part.type}`;

const exported = new Map<string, string>();

/** Passes each part on twice: under its own name, and with the type before it. */
export function exportPartsOf(type: string, tag: string): string {
  const element = customElements.get(tag) as { parts?: readonly string[] } | undefined;
  const name = `${type} ${tag} ${!element}`;
  if (!exported.has(name))
    exported.set(
      name,
      (element?.parts ?? CONTROL_PARTS).map((part) => `${part},${part}:${type}-${part}`).join(),
    );
  return exported.get(name)!;
}

export function createFor(part: Part, tag: string, drawing: Drawing): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute('exportparts', exportPartsOf(part.type, tag));
  return Object.assign(element, { drawing, model: part });
}

/**
 * Draws the children of a container. The outermost container keeps them in its shadow root, and
 * each one that it draws keeps its own as light children, so all stand in one tree for parts and
 * slots to reach.
 */
export class Contents implements ReactiveController {
  readonly #host: Host;
  #holder: HTMLElement | undefined;
  #elements = new Map<Part, HTMLElement>();
  #last: unknown[] = [];
  #own: Drawing | undefined;
  #observer: MutationObserver | undefined;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#host.drawing) return;
    this.#observer ??= new MutationObserver(() => this.#host.requestUpdate());
    this.#observer.observe(this.#host, {
      childList: true,
      subtree: true,
      attributeFilter: ['slot'],
    });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  get drawing(): Drawing {
    const {
      drawing,
      context,
      children,
      layout = context?.layout,
      renderers = context?.renderers,
    } = this.#host;
    if (drawing) return drawing;
    const slots = new Set([...children].map(({ slot }) => slot).filter(Boolean));
    const last = this.#own;
    const isSame =
      last &&
      last.layout === layout &&
      last.renderers === renderers &&
      `${[...last.slots]}` === `${[...slots]}`;
    return isSame ? last : (this.#own = { layout, renderers, slots });
  }

  /** The elements for some parts. Each part keeps its element for as long as it is drawn. */
  elementsFor(parts: readonly Part[]): HTMLElement[] {
    const { drawing } = this;
    const before = this.#elements;
    this.#elements = new Map();
    return parts.map((part) => {
      const builtIn = tagOf(part);
      const isReplaced = (field: Field): unknown =>
        own(drawing.renderers, field.type) ||
        (drawing.slots.size && drawing.slots.has(field.path)) ||
        !customElements.get(builtIn);
      const tag = isField(part) && isReplaced(part) ? 'form-field' : builtIn;
      const known = before.get(part);
      const element =
        known?.localName === tag
          ? Object.assign(known, { drawing })
          : createFor(part, tag, drawing);
      this.#elements.set(part, element);
      return element;
    });
  }

  /** Draws some parts in columns, and gives the node for the host to render. */
  draw(all: readonly Part[], columns = 1): HTMLElement {
    const { drawing } = this;
    const holder = (this.#holder ??= Object.assign(document.createElement('div'), {
      className: 'fields',
    }));
    const parts = all.filter(({ type }) => type !== 'hidden');
    // A container hears of each keystroke inside it, and seldom has anything to do about it.
    const now = [
      drawing,
      columns,
      ...parts,
      ...parts.map((part) =>
        drawing.slots.size && isField(part) ? part.path + part.type : part.type,
      ),
    ];
    if (now.length === this.#last.length && now.every((item, i) => item === this.#last[i]))
      return holder;
    this.#last = now;

    const elements = this.elementsFor(parts);
    elements.forEach((element, i) => {
      const isWide = holdsFields(parts[i]);
      const span = Math.min(parts[i].spec.span ?? (isWide ? columns : 1), columns);
      if (span > 1) element.style.setProperty('--_span', `${span}`);
      setAttributes(element, {
        layout: !isWide && drawing.layout,
        'data-lazy': !isWide && parts.length >= MANY,
      });
    });
    holder.style.setProperty('--_columns', `${columns || 1}`);
    holder.classList.toggle('inline', drawing.layout === 'inline');
    holder.classList.toggle(
      'long',
      parts.length >= MANY && columns < 2 && drawing.layout !== 'inline',
    );
    if (this.#host.drawing && !holder.firstChild) holder.append(document.createElement('slot'));
    syncChildren(this.#host.drawing ? this.#host : holder, elements);
    return holder;
  }
}
