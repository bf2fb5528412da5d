// What opening a file gives.
import type { FormSpec, NodeSpec } from '../../engine/definition/spec.js';

/** Something in the file that the result lacks, or does in another way. It is in English. */
export interface OpenProblem {
  where: string;
  message: string;
}

export interface OpenedForm {
  format: 'formloom' | 'surveyjs' | 'json-schema';
  spec: FormSpec;
  problems: OpenProblem[];
}

export interface OpenedTable {
  format: 'spreadsheet';
  table: NodeSpec;
  problems: OpenProblem[];
}

export type Opened = OpenedForm | OpenedTable;
