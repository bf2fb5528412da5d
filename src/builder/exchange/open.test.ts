import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromSurveyJs } from '../../surveyjs/index.js';
import { MAX_SIZE, OpenError, openFile } from './open.js';

const open = (content: Uint8Array | string) => openFile(content, { name: 'a.csv', locale: 'en' });

async function refusalOf(content: Uint8Array | string): Promise<unknown[]> {
  const error = await open(content).catch((thrown) => thrown);
  assert.ok(error instanceof OpenError, `It opened: ${content.slice(0, 40)}`);
  return [error.key, ...Object.values(error.params)];
}

describe('openFile', () => {
  it('gives a definition as it is, with its mistakes, in any encoding and under any name', async () => {
    const json = '{"children":[{"type":"txt","lable":"Größe","__proto__":1}],"extra":null}';
    const marked = `\ufeff${json}`;
    const utf16 = Buffer.from(marked, 'utf16le');
    for (const content of [json, marked, Buffer.from(marked), utf16, Buffer.from(utf16).swap16()]) {
      const expected = { format: 'formloom', spec: JSON.parse(json), problems: [] };
      assert.deepEqual(await open(content), expected);
    }
  });

  it('imports a SurveyJS form', async () => {
    const survey = { pages: [{ elements: [{ type: 'text', name: 'city' }] }] };
    const expected = { format: 'surveyjs', ...fromSurveyJs(survey) };
    assert.deepEqual(await open(JSON.stringify(survey)), expected);
  });

  it('finds a schema that is kept beside its layout', async () => {
    const schema = { properties: { city: { type: 'string' } } };
    assert.deepEqual(await open(JSON.stringify({ schema, uischema: {} })), {
      format: 'json-schema',
      spec: { children: [{ type: 'text', key: 'city', label: 'City' }] },
      problems: [{ where: 'the file', message: '"uischema" is not carried over' }],
    });
  });

  it('says at which line and column JSON is broken', async () => {
    const places: [string, number, number][] = [
      ['{\r\n  "children": [1, 2,]\r\n}', 2, 21],
      ['{"a": {}, "b": [[]]\n "c": 1}', 2, 2],
      ["{ 'a': 1 }", 1, 3],
      ['{"a": "b\\"", "c": tru}', 1, 19],
      ['{"children": [', 1, 15],
      ['{} {}', 1, 4],
      ['{"a": "b\n"}', 1, 9],
    ];
    for (const [text, line, column] of places) {
      assert.deepEqual(await refusalOf(text), ['open.brokenJson', line, column]);
    }
  });

  it('names the cause for anything else', async () => {
    const causes: [Uint8Array | string, ...string[]][] = [
      [' \n', 'open.empty'],
      [new Uint8Array(), 'open.empty'],
      [',,\n,,', 'open.empty'],
      ['[1, 2]', 'open.otherJson'],
      ['{"name": "app", "type": "module"}', 'open.otherJson'],
      [Buffer.from('%PDF-1.7\n1 0 obj'), 'open.otherFile'],
      [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'open.otherFile'],
      ['<!doctype html><p>Hello', 'open.otherPage'],
      ['Hello', 'open.prose'],
      ['Please find the form attached, as we agreed.', 'open.prose'],
      [
        'Dear Ann,\n\nThank you for the letter, which came today.\nI will write soon.',
        'open.prose',
      ],
      [new Uint8Array(MAX_SIZE + 1), 'open.tooLarge', '10 MB'],
      [
        Buffer.from('PK\x03\x04 cut off'),
        'open.spreadsheet',
        'The workbook is damaged or incomplete. Save it again',
      ],
    ];
    for (const [content, ...cause] of causes) assert.deepEqual(await refusalOf(content), cause);
  });
});
