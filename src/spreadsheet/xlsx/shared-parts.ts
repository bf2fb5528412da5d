// Reads the parts that a sheet's cells refer to by number: the shared strings and the styles.
import { unescapeText } from './escapes.js';
import { builtInFormat, parseFormat, type NumberFormat } from './number-formats.js';
import { Refusal, checkCells } from './refusal.js';
import { attribute, type XmlHandler } from './xml.js';

/** Several times as many as Excel allows. */
const MOST_STYLES = 500_000;

const formatIdOf = attribute('numFmtId');
const formatCodeOf = attribute('formatCode');

/** Joins the runs of one text, and leaves out the readings that Japanese Excel keeps with them. */
export class Runs implements XmlHandler {
  #text = '';
  #isReading = false;

  open(name: string): void {
    if (name === 'rPh') this.#isReading = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isReading = false;
    else if (name === 't' && !this.#isReading) this.#text += unescapeText(text);
  }

  /** Gives the text so far, and starts another. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }
}

export class StringsReader extends Runs {
  readonly #strings: string[];

  constructor(into: string[]) {
    super();
    this.#strings = into;
  }

  override close(name: string, text: string): void {
    if (name === 'si') checkCells(this.#strings.push(this.take()));
    else super.close(name, text);
  }
}

/** Finds the number format of each style. */
export class StylesReader implements XmlHandler {
  readonly #formats: NumberFormat[];
  readonly #spelt = new Map<number, NumberFormat>();
  /** Other lists have elements of the same names, which no cell refers to. */
  #list: string | undefined;

  constructor(into: NumberFormat[]) {
    this.#formats = into;
  }

  open(name: string, attributes: string): void {
    const id = Number(formatIdOf(attributes) ?? 0);
    if (name === 'numFmts' || name === 'cellXfs') {
      this.#list = name;
    } else if (name === 'numFmt' && this.#list === 'numFmts') {
      this.#spelt.set(id, parseFormat(formatCodeOf(attributes) ?? ''));
    } else if (name === 'xf' && this.#list === 'cellXfs') {
      this.#formats.push(this.#spelt.get(id) ?? builtInFormat(id));
    }
    if (this.#spelt.size + this.#formats.length > MOST_STYLES) throw new Refusal('damaged');
  }

  close(name: string): void {
    if (name === this.#list) this.#list = undefined;
  }
}
