// The code pages that files are saved in, and the letters of the languages that each is used for.

export interface CodePage {
  encoding: string;
  /** Those that it is used for, as keys of `ALPHABETS` or `WIDE_SCRIPTS`. */
  languages: string[];
  /** Few files are in it, even where its languages are spoken. */
  isRare?: boolean;
}

const WESTERN = 'fr de es pt it nl sv da fi is et'.split(' ');
const CENTRAL = 'pl cs sk hu ro hr'.split(' ');
const CYRILLIC = 'ru uk sr'.split(' ');

/** For each language, the first page that lists it is the one that Windows uses there. */
export const CODE_PAGES: CodePage[] = [
  { encoding: 'windows-1257', languages: ['lt', 'lv', 'et'] },
  { encoding: 'windows-1252', languages: WESTERN },
  { encoding: 'windows-1250', languages: [...CENTRAL, 'de'] },
  { encoding: 'windows-1254', languages: ['tr'] },
  { encoding: 'windows-1251', languages: CYRILLIC },
  { encoding: 'windows-1253', languages: ['el'] },
  { encoding: 'windows-1255', languages: ['he'] },
  { encoding: 'windows-1256', languages: ['ar'] },
  { encoding: 'windows-874', languages: ['th'] },
  { encoding: 'windows-1258', languages: ['vi'] },
  { encoding: 'shift_jis', languages: ['ja'] },
  { encoding: 'gbk', languages: ['zh'] },
  { encoding: 'big5', languages: ['zh-Hant'] },
  { encoding: 'euc-kr', languages: ['ko'] },
  { encoding: 'macintosh', languages: WESTERN, isRare: true },
  { encoding: 'ibm850', languages: WESTERN, isRare: true },
  { encoding: 'iso-8859-2', languages: CENTRAL, isRare: true },
  { encoding: 'ibm852', languages: CENTRAL, isRare: true },
  { encoding: 'koi8-r', languages: ['ru'], isRare: true },
  { encoding: 'ibm866', languages: ['ru'], isRare: true },
  { encoding: 'x-mac-cyrillic', languages: CYRILLIC, isRare: true },
  { encoding: 'iso-8859-5', languages: CYRILLIC, isRare: true },
  { encoding: 'euc-jp', languages: ['ja'], isRare: true },
];

/** The small letters beyond ASCII. Those of other scripts than Latin have the commonest first. */
export const ALPHABETS: Record<string, string> = {
  fr: 'éèàçêôîâûëïùœ',
  de: 'üäöß',
  es: 'óíáéñúü',
  pt: 'ãçéáíóêõúâôà',
  it: 'àèòùìé',
  nl: 'ëéïöü',
  sv: 'äöåé',
  da: 'øåæé',
  fi: 'äö',
  is: 'ðáíþóúæöéý',
  et: 'äõüöšž',
  pl: 'łęąóżśćńź',
  cs: 'íáéěřýčžšůúňťďó',
  sk: 'áíýčéžšúľťôňóäď',
  hu: 'éáöóőüíúű',
  ro: 'ăîşţâ',
  hr: 'čšžćđ',
  tr: 'ıüşçğöİâ',
  lt: 'ėšųžįąūčę',
  lv: 'āēīšūņļžķģč',
  vi: 'àáâăđèéêíóôơùúư\u0300\u0301\u0303\u0309\u0323',
  ru: 'оаеинтсрвлкмдпуяыгзбьчйхжшюцщэфъё',
  uk: 'оаніивртескулдмпязьбгчхйцжюшєїщфґ',
  sr: 'аиоенрсјтвдукмлпзгбшчцћњжљхђфџ',
  el: 'αοιετνσρηκπμυλςάίόέγωδήύχθώφβξζψϊΐϋ',
  he: 'יוהלארתבמשנעםדקחכפסןגטצזךףץ',
  ar: 'اليمونرتبةعدسفهكقأحجشصىطخإزضذثغئءظؤآپچگکژی',
  th: 'านรอกเงม่ยลวั้ีดทสติะปบคหแพขจใไุชืู์โศถ็ณำษซึผธญภฟฐฉฝฮๆฤฎฏ๊๋ฒฑฬฆ',
};

/** Languages that are written like one of those. */
export const WRITTEN_LIKE: Record<string, string> = {
  nb: 'da',
  nn: 'da',
  no: 'da',
  ca: 'fr',
  sl: 'hr',
  bs: 'hr',
  az: 'tr',
  bg: 'ru',
  be: 'uk',
  kk: 'ru',
  mk: 'sr',
  fa: 'ar',
  ur: 'ar',
};

/** Few files are in these, and their letters are what other languages' bytes often spell. */
export const SMALL_LANGUAGES = ['is', 'et', 'lt', 'lv', 'vi'];

export interface WideScript {
  /** The characters that names and tables use most. */
  commonest: string;
  /** The encoding and the range of first bytes that hold the others in daily use. */
  everyday: [encoding: string, from: number, to: number];
}

/** The scripts that take two bytes for a character. */
export const WIDE_SCRIPTS: Record<string, WideScript> = {
  ja: {
    commonest:
      '日本東京都大阪府県市区町村田中山川藤佐木井野高橋鈴小松林名前氏住所金額数量品番号年月社会株式北海道神福岡古屋横浜太郎子',
    everyday: ['shift_jis', 0x88, 0x97],
  },
  zh: {
    commonest:
      '中国北京上海广州深圳天津市省区县路王李张刘陈杨黄赵周吴姓名称金额数量日期年月公司有限产品价格的一是人大小东西南山明华文',
    everyday: ['gbk', 0xb0, 0xd7],
  },
  'zh-Hant': {
    commonest:
      '中國台臺北新高雄香港市縣區路王李張劉陳楊黃林吳姓名稱金額數量日期年月公司有限產品價格的一是人大小東西南山明華文',
    everyday: ['big5', 0xa4, 0xc5],
  },
  ko: {
    commonest:
      '김이박최정강조윤장서울부산대구인천광주전시도동로름성명금액수량일자년월사회한국가나다의에지기리민영현진은하상원품',
    everyday: ['euc-kr', 0xb0, 0xc8],
  },
};
