// The design view: the real form, in which a click selects a field.
import type { Renderers } from '../../elements/model/context.js';
import { addStyles, setAttributes } from '../../elements/shared/dom.js';
import { describe, same } from '../../support/data.js';
import { directionOf } from '../document/direction.js';
import { idOf } from '../document/identity.js';
import {
  holdsColumns,
  isParent,
  lineageOf,
  type Entry,
  type Outline,
} from '../document/outline.js';
import { runnable, withoutCycles } from '../document/runnable.js';
import { badgesOf } from '../panes/badges.js';
import type { Workbench } from '../workbench.js';
import { canvasStyles } from './canvas-styles.js';
import { COLUMN_PART, columnPart, designSpec } from './design-spec.js';
import { LiveRoot, isDrawn, type Drawn } from './live-root.js';

const CONTROLS =
  'input, textarea, select, button, a, canvas, [contenteditable], [role=grid], [role=listbox], [part~=options]';

/** Whether a press in the form is meant for a control, and not for the field as a whole. */
export const isOnControl = (event: Event): boolean =>
  event.composedPath().some((node) => node instanceof Element && node.matches(CONTROLS));

export class Canvas {
  /** Why the form could not be drawn, if the last that could is still shown. */
  failure: string | undefined;
  readonly #bench: Workbench;
  readonly #root = new LiveRoot();
  /** Marks the selected column of a table, which is inside the table's own shadow root. */
  readonly #columnSheet = new CSSStyleSheet();
  #columnRule: string | undefined;
  /** The element of each entry that is drawn, by its id. */
  #elements = new Map<number, Drawn>();
  #shown: Outline | undefined;
  #revealedId: number | undefined;
  #isPrepared = false;

  constructor(bench: Workbench) {
    this.#bench = bench;
    this.element.addEventListener('click', (event) => this.#select(event), true);
    this.element.addEventListener('dblclick', (event) => {
      if (!isOnControl(event)) bench.focusPane('inspector');
    });
  }

  get element(): LiveRoot['element'] {
    return this.#root.element;
  }

  /** Call it after each render of the builder. */
  update(): void {
    const { editor, renderers, languages } = this.#bench;
    this.#prepare();
    this.#setRenderers(renderers);
    setAttributes(this.element, { lang: languages.main, dir: directionOf(languages.main) });
    if (editor.outline !== this.#shown) this.#draw(editor.outline);
    this.#mark();
  }

  /** The entry that the innermost of some elements draws. */
  entryAmong(elements: Iterable<EventTarget>): Entry | undefined {
    const { entries } = this.#bench.editor.outline;
    for (const element of elements) {
      const column = COLUMN_PART.exec((element as Element).getAttribute?.('part') ?? '');
      const id = isDrawn(element) ? idOf(element.model.spec) : Number(column?.[1]);
      if (entries.has(id)) return entries.get(id);
    }
    return undefined;
  }

  elementOf({ id }: Entry): Drawn | undefined {
    return this.#elements.get(id);
  }

  /** A text box stands in for a registry's type whose control the page has not defined. */
  #setRenderers(given: Renderers | undefined): void {
    const names = Object.keys(this.#bench.editor.outline.registry.types ?? {});
    const undrawn = names.filter((name) => !customElements.get(`form-field-${name}`));
    const renderers = {
      ...Object.fromEntries(undrawn.map((name) => [name, 'form-field-text'])),
      ...given,
    };
    // Another object would have every field drawn again.
    if (!same(renderers, this.element.renderers)) this.element.renderers = renderers;
  }

  #prepare(): void {
    const { shadowRoot } = this.element;
    // jsdom has no style sheets to adopt, and nothing to look at.
    if (this.#isPrepared || !shadowRoot?.adoptedStyleSheets) return;
    this.#isPrepared = true;
    addStyles(this.element, canvasStyles);
    shadowRoot.adoptedStyleSheets = [...shadowRoot.adoptedStyleSheets, this.#columnSheet];
    // A container draws its fields in an update of its own, and a control may load later still.
    new MutationObserver(() => this.#mark()).observe(shadowRoot, {
      childList: true,
      subtree: true,
    });
  }

  #draw(outline: Outline): void {
    const hasNewRegistry = outline.registry !== this.#shown?.registry;
    const lastFailure = this.failure;
    this.#shown = outline;
    try {
      const sound = runnable(outline, this.#bench.say('preview.standIn'));
      const spec = designSpec(sound);
      if (hasNewRegistry || !this.#root.patch(spec)) {
        this.#root.open(withoutCycles(sound.of(spec)).spec, outline.registry);
      }
      this.failure = undefined;
    } catch (error) {
      this.failure = describe(error);
    }
    if (this.failure !== lastFailure) this.#bench.requestUpdate();
  }

  #select(event: Event): void {
    const { editor } = this.#bench;
    const entry = this.entryAmong(event.composedPath());
    const { id } = entry ?? editor.outline.root;
    this.#revealedId = id;
    editor.select(id);
  }

  #mark(): void {
    const { editor, say, problems } = this.#bench;
    const { selected, outline } = editor;
    const elements = new Map<number, Drawn>();
    for (const element of this.#root.drawn) {
      const entry = outline.entries.get(idOf(element.model.spec));
      // A `<form-field>` holds the control, which has the same model.
      if (!entry || elements.has(entry.id)) continue;
      elements.set(entry.id, element);
      const badges = badgesOf(entry, problems);
      setAttributes(element, {
        'data-entry': isParent(entry) ? 'parent' : 'field',
        'data-selected': entry === selected,
        'data-problem': badges.includes('problem'),
        'data-badge': badges.map((badge) => say(`badge.${badge}`)).join(' · '),
        'data-empty': isParent(entry) && !entry.children.length && say('preview.emptyParent'),
      });
    }
    this.#elements = elements;
    this.#markColumn(holdsColumns(selected.parent) ? selected : undefined);
    const nearest = lineageOf(selected).find(({ id }) => elements.has(id));
    if (selected.id !== this.#revealedId && nearest) {
      this.#reveal(selected, elements.get(nearest.id));
    }
  }

  #markColumn(column: Entry | undefined): void {
    const rule = column && `::part(${columnPart(column.id)}) { background: var(--_picked) }`;
    // A change to the sheet has every field styled again.
    if (rule === this.#columnRule) return;
    this.#columnRule = rule;
    this.#columnSheet.replaceSync(rule ?? '');
  }

  /** It waits for a frame, by when a new field has its size. */
  #reveal({ id }: Entry, element: Drawn | undefined): void {
    this.#revealedId = id;
    requestAnimationFrame(() => {
      const scroller = this.element.closest('.scroller');
      if (!element || !scroller) return;
      const [box, view] = [element, scroller].map((one) => one.getBoundingClientRect());
      const isInView =
        box.top >= view.top && Math.min(box.bottom, box.top + view.height / 2) <= view.bottom;
      if (!isInView) scroller.scrollTop += box.top - view.top - view.height / 4;
    });
  }
}
