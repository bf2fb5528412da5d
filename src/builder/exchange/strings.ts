// The English words for why a file cannot be opened, and the error that carries them.

export const OPEN_STRINGS = {
  'open.empty': 'There is nothing to open. Choose a file that has content, or paste some text',
  'open.tooLarge': 'The file is larger than the limit of {size}',
  'open.brokenJson': 'The JSON has a mistake at line {line}, column {column}',
  'open.otherJson': 'This JSON is not a Formloom definition, a SurveyJS form or a JSON Schema',
  'open.otherFile':
    'This kind of file cannot be opened. Choose a JSON file, a CSV file or an .xlsx workbook',
  'open.otherPage': 'This page has no Formloom definition in it',
  'open.prose': 'This text is neither JSON nor the cells of a spreadsheet',
  'open.survey': 'This SurveyJS form cannot be opened. {reason}',
  'open.schema': 'This JSON Schema cannot be opened. {reason}',
  'open.spreadsheet': 'This spreadsheet cannot be opened. {reason}',
};

type Params = Readonly<Record<string, string | number>>;

/** A file or a text that is refused whole. Its `message` is in English. */
export class OpenError extends Error {
  /** Always `OpenError`. */
  override name = 'OpenError';
  readonly key: keyof typeof OPEN_STRINGS;
  /** The values for the placeholders of that string. */
  readonly params: Params;

  constructor(key: keyof typeof OPEN_STRINGS, params: Params = {}) {
    super(OPEN_STRINGS[key].replace(/\{(\w+)\}/g, (_, name: string) => `${params[name]}`));
    this.key = key;
    this.params = params;
  }
}
