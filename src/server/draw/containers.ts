// Draws whatever holds other fields: pages, sections, groups, lists and tables.
import { levelIn } from '../../elements/model/lineage.js';
import { itemTitleOf } from '../../elements/model/naming.js';
import { DOWN, PLUS, TRASH, UP } from '../../elements/shared/icon-paths.js';
import type { Field, Layout } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import { isField, isLeaf, partsIn, type Part } from '../../plain/parts.js';
import { same } from '../../support/data.js';
import { element, type Html } from '../html.js';
import { describedBy, drawHint, drawMessages, fieldHost, isBare, labelClassOf } from './frame.js';
import { command, drawText, host, icon, iconCommand, isolate } from './pieces.js';
import type { Scene } from './scene.js';
import { listsOptions, standInOf } from './stand-ins.js';

/** Any further rows travel unseen, apart from the last, and as many again that have an issue. */
const MOST_ROWS_DRAWN = 100;

const isEditable = ({ readonly, disabled }: Field): boolean => !readonly && !disabled;

export function drawHeader(
  part: Part,
  title: string,
  attributes: object,
  scene: Scene,
): Html | false {
  const { spec, hint } = part;
  const heading = { part: 'title', role: 'heading', id: scene.idOf(part, 'title'), ...attributes };
  return (
    !!(title || hint) &&
    element('div', { part: 'header' }, [
      title && element('div', heading, drawText(part, spec.title, title)),
      hint && element('div', { part: 'hint', class: 'muted' }, drawText(part, spec.hint, hint)),
    ])
  );
}

/**
 * A field under an option is drawn whether or not that is chosen, and the style sheet shows it when
 * it is. So is all that such a field holds.
 */
export function drawChildren(
  parts: readonly Part[],
  columns: number | undefined,
  scene: Scene,
  isForced = false,
): Html {
  const holderOf = ({ spec }: Part): Part | undefined =>
    spec.under &&
    parts.find(
      (other) => other.spec.key === spec.under?.field && isLeaf(other) && listsOptions(other),
    );
  const isDrawn = (part: Part): boolean =>
    scene.isShown(part) || (isForced && !part.traits.unseen && part.spec.visible === undefined);
  const draw = (part: Part, isUnder: boolean): Html => {
    if (!isLeaf(part) && part.traits.shape !== 'none') return drawContainer(part, scene, isUnder);
    const drawUnder = (value: unknown): Html[] =>
      parts
        .filter((other) => holderOf(other) === part && same(other.spec.under?.option, value))
        .filter(
          (other) =>
            scene.isShown(other) || (!other.traits.unseen && other.spec.visible === undefined),
        )
        .map((other) => draw(other, true));
    return standInOf(part as Field)(part as Field, scene, drawUnder);
  };
  const drawn = parts
    .filter((part) => !holderOf(part) && isDrawn(part))
    .map((part) => draw(part, isForced));
  return element('div', { class: 'fields', 'data-columns': columns || 1 }, drawn);
}

function drawLayout(part: Layout, scene: Scene, isForced: boolean): Html {
  const { title, type, spec, traits } = part;
  const isGroup = !!title && !traits.isPage;
  const attributes = {
    part: type,
    role: isGroup && 'group',
    'aria-labelledby': isGroup && scene.idOf(part, 'title'),
  };
  const header = drawHeader(
    part,
    title,
    { 'data-id': 'title', 'aria-level': levelIn(part.parent) },
    scene,
  );
  const fields = drawChildren(part.children, spec.columns, scene, isForced);
  return host(part, `form-${type}`, element('div', attributes, [header, fields]));
}

function drawFieldset(field: Field, scene: Scene, tag: string, content: unknown): Html {
  const words = drawText(field, field.spec.label, field.label);
  const legend =
    !isBare(field) &&
    element('legend', { part: 'label', class: labelClassOf(field, scene) }, words);
  const attributes = {
    part: 'field',
    id: scene.idOf(field),
    'aria-describedby': describedBy(field, scene),
  };
  const control = element('div', { part: 'control' }, content);
  const inside = [legend, drawHint(field, scene), drawMessages(field, scene), control];
  return fieldHost(field, scene, tag, element('fieldset', attributes, inside));
}

function drawGroup(field: Field, scene: Scene, isForced: boolean): Html {
  const { spec, path, label } = field;
  const isAbsent = field.plainValue === null;
  const words = isAbsent
    ? [icon(PLUS), scene.say('ui.add')]
    : [icon(TRASH), scene.say('ui.remove', { name: label })];
  const attributes = { class: 'button', disabled: !isEditable(field) };
  return drawFieldset(field, scene, 'form-field-group', [
    !isAbsent && drawChildren(field.children, spec.columns, scene, isForced),
    !!spec.nullable && command(scene, `${isAbsent ? 'give' : 'clear'} ${path}`, attributes, words),
  ]);
}

const titleOf = (row: Field, index: number): string =>
  itemTitleOf(row) || `${row.label} ${index + 1}`;

function drawRemove(list: Field, row: Field, title: string, scene: Scene): Html | false {
  if (list.followsCount && !(list.rowIds.length > list.spec.maxItems)) return false;
  const disabled = !isEditable(list);
  const text = localize(list.spec.removeText, list.form.locale);
  const value = `remove ${row.path}`;
  return text
    ? command(scene, value, { class: 'link', disabled, 'aria-label': `${text}: ${title}` }, text)
    : iconCommand(scene, value, {
        path: TRASH,
        label: scene.say('ui.remove', { name: title }),
        disabled,
      });
}

function drawItem(list: Field, row: Field, index: number, scene: Scene): Html {
  const title = titleOf(row, index);
  const isCard = !isLeaf(row as Part) || !!list.spec.itemTitle || list.spec.collapsible;
  const isFixed = !isEditable(list);
  const isLast = index === list.rowIds.length - 1;
  const tools = element('div', { class: 'tools' }, [
    isCard && element('span', { part: 'item-title' }, isolate(title)),
    iconCommand(scene, `up ${row.path}`, {
      path: UP,
      label: scene.say('ui.moveUp'),
      disabled: isFixed || !index,
    }),
    iconCommand(scene, `down ${row.path}`, {
      path: DOWN,
      label: scene.say('ui.moveDown'),
      disabled: isFixed || isLast,
    }),
    drawRemove(list, row, title, scene),
  ]);
  const content = element('div', { class: 'content' }, drawAlone(row, scene));
  const attributes = { part: isCard ? 'item card' : 'item', role: 'group', 'aria-label': title };
  return element('div', attributes, isCard ? [tools, content] : [content, tools]);
}

/** The fields of a row, through its sections. */
const cellsOf = (part: Part): Field[] =>
  part.children
    .flatMap((child) => (isField(child) ? child : cellsOf(child)))
    .filter(({ traits }) => !traits.unseen);

function drawTable(table: Field, rows: [Field, number][], scene: Scene): Html | false {
  if (!rows.length) return false;
  const isMarking = (scene.look.mark ?? 'required') === 'required';
  const star = element('span', { class: 'muted', 'aria-hidden': 'true' }, ' *');
  const headers = cellsOf(rows[0][0]).map(({ label, spec }) =>
    element('th', { scope: 'col' }, [isolate(label), isMarking && spec.required === true && star]),
  );
  const lines = rows.map(([row, index]) => {
    const title = scene.say('ui.row', { row: index + 1 });
    return element('tr', {}, [
      element('th', { scope: 'row' }, index + 1),
      cellsOf(row).map((cell) => element('td', {}, scene.isShown(cell) && drawAlone(cell, scene))),
      element('td', { id: scene.idOf(row) }, [
        drawRemove(table, row, title, scene),
        drawMessages(row, scene),
      ]),
    ]);
  });
  const head = element(
    'thead',
    {},
    element('tr', {}, [element('td', {}, ''), headers, element('td', {}, '')]),
  );
  return element(
    'div',
    { class: 'rows' },
    element('table', {}, [head, element('tbody', {}, lines)]),
  );
}

function drawRows(list: Field, scene: Scene): Html {
  const { spec, path, form, traits } = list;
  const count = list.rowIds.length;
  const hasIssue = (row: Part): boolean =>
    [...partsIn(row)].some((part) => isField(part) && scene.issuesAt(part.path).length);
  const all = (list.children as Field[]).map((row, index): [Field, number] => [row, index]);
  const middle = all.slice(MOST_ROWS_DRAWN, -1).filter(([row]) => hasIssue(row));
  const rows = [
    ...all.slice(0, MOST_ROWS_DRAWN),
    ...middle.slice(0, MOST_ROWS_DRAWN),
    ...all.slice(MOST_ROWS_DRAWN).slice(-1),
  ];
  const mayAdd = !list.followsCount || count < spec.minItems;
  const add = { class: 'button', disabled: !isEditable(list) || count >= spec.maxItems };
  const words = localize(spec.addText, form.locale) || scene.say('ui.add');
  return drawFieldset(list, scene, 'form-field-list', [
    traits.properties?.footer
      ? drawTable(list, rows, scene)
      : rows.map((row) => drawItem(list, ...row, scene)),
    count > rows.length &&
      element('p', { class: 'muted' }, scene.say('ui.more', { count: count - rows.length })),
    mayAdd && command(scene, `add ${path}`, add, [icon(PLUS), words]),
  ]);
}

function drawContainer(part: Part, scene: Scene, isForced = false): Html {
  if (!isField(part)) return drawLayout(part, scene, isForced);
  return part.traits.shape === 'list' ? drawRows(part, scene) : drawGroup(part, scene, isForced);
}

export const drawAlone = (field: Field, scene: Scene): Html =>
  field.spec.children || field.spec.item
    ? drawContainer(field, scene)
    : standInOf(field)(field, scene);
