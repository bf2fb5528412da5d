// Drags from the palette, the outline and the design view, to the outline or the design view.
import { html, nothing } from 'lit';
import { ancestry } from '../../elements/shared/dom.js';
import { icon } from '../../elements/shared/icons.js';
import type { Commands } from '../commands.js';
import { isItem, isWithin, typeNamed, type Entry } from '../document/outline.js';
import { spotFor, type Arrival } from '../document/placing.js';
import { dragging } from '../loaders.js';
import type { Tree } from '../panes/tree.js';
import { isOnControl, type Canvas } from '../preview/canvas.js';
import { present, presentEntry } from '../types/presentation.js';
import { capitalize } from '../words.js';
import type { Workbench } from '../workbench.js';
import { EDGE, dropAt, type Drop } from './drop.js';
import type { DragListener, Point } from './sensor.js';

interface Load extends Arrival {
  /** That of its type. */
  name: string;
  label: string;
  icon: string;
}

type Landing = Drop & { box: DOMRect };

/** It is set as a property, since a content security policy may forbid the attribute. */
const inPixels = (sizes: Record<string, number>): string =>
  Object.entries(sizes)
    .map(([name, size]) => `${name}: ${size}px`)
    .join(';');

export class Drags implements DragListener {
  readonly #bench: Workbench;
  readonly #commands: Commands;
  readonly #tree: Tree;
  readonly #canvas: Canvas;
  #load: Load | undefined;
  #point: Point | undefined;
  #stop: (() => void) | undefined;

  constructor(bench: Workbench, commands: Commands, tree: Tree, canvas: Canvas) {
    this.#bench = bench;
    this.#commands = commands;
    this.#tree = tree;
    this.#canvas = canvas;
  }

  get isDragging(): boolean {
    return !!this.#point;
  }

  /** Call it after each render. */
  listen(area: Element): void {
    this.#bench.load(dragging);
    this.#stop ??= dragging.module?.listenForDrags(area, this);
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  press(event: PointerEvent): boolean {
    const { editor, say } = this.#bench;
    const path = event.composedPath().filter((node) => node instanceof Element);
    const name = path
      .find((one) => one.matches('[part~=palette-button]'))
      ?.getAttribute('data-type');
    const entry = isOnControl(event) ? undefined : this.#entryAmong(path);
    this.#load = undefined;
    if (name) {
      const type = present(name, typeNamed(name, editor.outline.registry), say);
      this.#load = { ...type, label: capitalize(type.label, say.locale) };
    } else if (entry?.parent && !isItem(entry)) {
      this.#load = { ...presentEntry(entry, say), label: this.#tree.nameOf(entry), entry };
    }
    return !!this.#load;
  }

  move(point: Point): void {
    // The press has begun to select text.
    if (!this.#point) getSelection()?.removeAllRanges();
    this.#point = point;
    this.#bench.requestUpdate();
  }

  end(point: Point | undefined): void {
    const load = this.#load;
    const spot = point && this.#landingAt(point)?.spot;
    this.#point = undefined;
    this.#bench.requestUpdate();
    if (!load || !spot) return;
    if (!load.entry) return this.#commands.add(load.name, spot);
    this.#commands.moveTo(load.entry, spot);
    this.#bench.focusPane('outline');
  }

  render(): unknown {
    const [load, point] = [this.#load, this.#point];
    if (!load || !point) return nothing;
    const ghost = inPixels({ left: point.x, top: point.y });
    return html`${this.#renderLanding(this.#landingAt(point))}
      <div class="ghost" .style=${ghost}>${icon(load.icon)}<span>${load.label}</span></div>`;
  }

  #renderLanding(landing: Landing | undefined): unknown {
    if (!landing) return nothing;
    const { side, box } = landing;
    const place = inPixels({
      left: box.left,
      top: side === 'after' ? box.bottom : box.top,
      width: box.width,
      height: side === 'inside' ? box.height : 0,
    });
    return html`<div class="landing ${side}" part="drop-mark" .style=${place}></div>`;
  }

  #entryAmong(elements: Element[]): Entry | undefined {
    const id = elements.find((one) => one.matches('[role=treeitem]'))?.getAttribute('data-id');
    if (id) return this.#bench.editor.outline.entries.get(Number(id));
    return elements.includes(this.#canvas.element) ? this.#canvas.entryAmong(elements) : undefined;
  }

  #landingAt({ x, y }: Point): Landing | undefined {
    const { root, editor } = this.#bench;
    const load = this.#load;
    const outer = root.elementFromPoint(x, y);
    const area = outer?.closest('.outline .scroller, .stage');
    if (!load || !outer || !area) return undefined;
    const inner = outer === this.#canvas.element && outer.shadowRoot?.elementFromPoint(x, y);
    const view = area.matches('.stage') ? this.#canvas : this.#tree;
    const boxOf = (entry: Entry): DOMRect =>
      (view.elementOf(entry) ?? area).getBoundingClientRect();
    const around = this.#entryAmong([...ancestry(inner || outer)]) ?? editor.outline.root;
    if (load.entry && isWithin(around, load.entry)) return undefined;
    // In the gap between two fields, the pointer is over what holds them.
    const isInGap = view === this.#canvas || !around.parent;
    const shown = isInGap ? around.children.filter((child) => view.elementOf(child)) : [];
    const entry = shown.find((child) => y < boxOf(child).bottom) ?? shown.at(-1) ?? around;
    const isAtOwnEdge =
      around.parent && Math.min(y - boxOf(around).top, boxOf(around).bottom - y) < EDGE;
    const target = isAtOwnEdge ? around : entry;
    const drop = target.parent
      ? dropAt(target, boxOf(target), y, load)
      : ({ spot: spotFor(target, load), entry: target, side: 'inside' } as const);
    return drop && { ...drop, box: boxOf(drop.entry) };
  }
}
