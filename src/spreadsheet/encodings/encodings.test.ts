import assert from 'node:assert/strict';
import { test } from 'node:test';
import { read, text } from '../test-helpers.js';

const DOUBT = 'Some letters may be wrong. Save the file as CSV UTF-8';
const fileOf = (hex) => Buffer.concat([Buffer.from('a\r\n'), Buffer.from(hex, 'hex')]);
const readHex = (hex, locale, options?) => read(fileOf(hex), [text('a')], locale, options);

const SAVED = [
  [
    'windows-1250',
    'pl',
    'Łódź Gdańsk Białystok Wrocław',
    'a3f3649f20476461f1736b20426961b37973746f6b2057726f63b36177',
  ],
  [
    'windows-1250',
    'cs',
    'Plzeň Dvořák Děčín Přerov',
    '506c7a65f22044766ff8e16b2044ece8ed6e2050f865726f76',
  ],
  [
    'windows-1254',
    'tr',
    'Eskişehir İzmir Muğla Kadıköy',
    '45736b69fe6568697220dd7a6d6972204d75f06c61204b6164fd6bf679',
  ],
  [
    'windows-1251',
    'ru',
    'Москва Казань Новосибирск',
    'cceef1eae2e020cae0e7e0edfc20cdeee2eef1e8e1e8f0f1ea',
  ],
  [
    'koi8-r',
    'ru',
    'Москва Казань Новосибирск',
    'edcfd3cbd7c120ebc1dac1ced820eecfd7cfd3c9c2c9d2d3cb',
  ],
  [
    'ibm866',
    'ru',
    'Москва Казань Новосибирск',
    '8caee1aaa2a0208aa0a7a0adec208daea2aee1a8a1a8e0e1aa',
  ],
  ['windows-1253', 'el', 'Αθήνα Πάτρα Ηράκλειο', 'c1e8deede120d0dcf4f1e120c7f1dceaebe5e9ef'],
  ['windows-1255', 'he', 'ירושלים חיפה אשדוד', 'e9f8e5f9ece9ed20e7e9f4e420e0f9e3e5e3'],
  ['windows-1256', 'ar', 'القاهرة الرياض بيروت', 'c7e1dec7e5d1c920c7e1d1edc7d620c8edd1e6ca'],
  ['shift_jis', 'ja', '東京 さいたま 横浜', '938c8b9e2082b382a282bd82dc2089a1956c'],
  ['gbk', 'zh', '北京 上海 深圳', 'b1b1bea920c9cfbaa320c9eedbda'],
  ['big5', 'zh-TW', '台北 高雄 新竹', 'a578a55f20b0aab6af20b773a6cb'],
  ['euc-kr', 'ko', '서울 부산 인천', 'bcadbfef20bacebbea20c0cec3b5'],
  ['macintosh', 'de', 'München Köln Gießen', '4d9f6e6368656e204b9a6c6e20476965a7656e'],
  ['ibm850', 'de', 'München Köln Düsseldorf', '4d816e6368656e204b946c6e2044817373656c646f7266'],
  [
    'windows-1252',
    'en',
    'José Søren Crème São Müller “€5” 20°C',
    '4a6f73e92053f872656e204372e86d652053e36f204dfc6c6c65722093803594203230b043',
  ],
];

for (const [encoding, locale, words, hex] of SAVED) {
  test(`${encoding} is found in ${locale} and in English, and can be asked for`, () => {
    for (const tag of [locale, 'en']) assert.deepEqual(readHex(hex, tag)[0], [[words]], tag);
    assert.deepEqual(readHex(hex, 'fr', { encoding }), [[[words]], []]);
  });
}

test("the locale's own code page is no problem", () => {
  const usual = SAVED.filter(([encoding]) => !/koi|ibm|mac/.test(encoding));
  for (const [encoding, locale, , hex] of usual)
    assert.deepEqual(readHex(hex, locale)[1], [], encoding);
});

test('too little to be sure of, a bad byte, and text that was garbled earlier are reported', () => {
  assert.deepEqual(readHex('45736b69fe65686972', 'en')[1], [DOUBT]);
  assert.deepEqual(readHex('636166c3a920ff', 'en'), [[['café \ufffd']], [DOUBT]]);
  assert.deepEqual(read('a\nJosÃ©', [text('a')])[1], [DOUBT]);
});

test('a byte order mark wins over the option, and an unknown encoding is refused', () => {
  const marked = Buffer.from('\ufeffa\né');
  assert.deepEqual(read(marked, [text('a')], 'en', { encoding: 'big5' }), [[['é']], []]);
  assert.throws(() => readHex('41', 'en', { encoding: 'klingon' }), {
    name: 'SpreadsheetError',
    message: 'The encoding “klingon” is not known',
  });
});
