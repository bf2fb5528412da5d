// Writes the small parts of a workbook: its lists of contents and of sheets, and its styles.
import { escapeText } from './escapes.js';
import type { PlannedColumn } from './plan.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
export const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** The ids below it are those of the built-in formats. */
const FIRST_OWN_FORMAT = 164;

/** The default style comes first, then the header's, and then one for each column. */
export const HEADER_STYLE = 1;
export const styleOf = (column: number): number => column + 2;

/** From the folder `xl`. */
export const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`;

const listXml = (name: string, items: string[]): string =>
  items.length ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';

function stylesXml(columns: PlannedColumn[]): string {
  const codes = [...new Set(columns.map(({ format }) => format))].filter(
    (format) => typeof format === 'string',
  );
  const idOf = (format: string | number): number =>
    typeof format === 'number' ? format : FIRST_OWN_FORMAT + codes.indexOf(format);
  const font = (more: string): string => `<font>${more}<sz val="11"/><name val="Calibri"/></font>`;
  const fill = (pattern: string): string => `<fill><patternFill patternType="${pattern}"/></fill>`;
  const style = (formatId: number, fontId: number): string =>
    `<xf numFmtId="${formatId}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" ` +
    'applyNumberFormat="1" applyFont="1"/>';
  const lists = [
    listXml(
      'numFmts',
      codes.map((code) => `<numFmt numFmtId="${idOf(code)}" formatCode="${escapeText(code)}"/>`),
    ),
    listXml('fonts', [font(''), font('<b/>')]),
    // Excel expects these two, used or not.
    listXml('fills', [fill('none'), fill('gray125')]),
    listXml('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
    listXml('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    listXml('cellXfs', [
      style(0, 0),
      style(0, 1),
      ...columns.map(({ format }) => style(idOf(format), 0)),
    ]),
    listXml('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ];
  return `<styleSheet xmlns="${MAIN}">${lists.join('')}</styleSheet>`;
}

function relationshipsXml(targets: [kind: string, path: string][]): string {
  const items = targets.map(
    ([kind, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  const namespace = `${SCHEMAS}/package/2006/relationships`;
  return `<Relationships xmlns="${namespace}">${items.join('')}</Relationships>`;
}

function contentTypesXml(sheetPaths: string[]): string {
  const override = (path: string, kind: string): string =>
    `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${kind}+xml"/>`;
  const items = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override('workbook.xml', 'sheet.main'),
    override('styles.xml', 'styles'),
    ...sheetPaths.map((path) => override(path, 'worksheet')),
  ];
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${items.join('')}</Types>`;
}

function workbookXml(names: string[]): string {
  const sheets = names.map(
    (name, index) =>
      `<sheet name="${escapeText(name)}" sheetId="${index + 1}" ` +
      `state="${index ? 'hidden' : 'visible'}" r:id="rId${index + 1}"/>`,
  );
  return (
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
    `<sheets>${sheets.join('')}</sheets></workbook>`
  );
}

/** Every part but the sheets, by its path. Only the first sheet is visible. */
export function smallParts(names: string[], columns: PlannedColumn[]): [string, string][] {
  const paths = names.map((_, index) => sheetPath(index));
  const parts = {
    '[Content_Types].xml': contentTypesXml(paths),
    '_rels/.rels': relationshipsXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': workbookXml(names),
    'xl/_rels/workbook.xml.rels': relationshipsXml([
      ...paths.map((path): [string, string] => ['worksheet', path]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': stylesXml(columns),
  };
  return Object.entries(parts).map(([path, xml]) => [path, PROLOGUE + xml]);
}
