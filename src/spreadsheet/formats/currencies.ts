// The signs and words that stand for currencies in spreadsheets.

/** A sign such as `$` or `kr` is on the line of each currency that it may mean. */
const NAMES: Record<string, string> = {
  EUR: '€ euro euros евро ευρώ 欧元 ユーロ 유로',
  USD: '$ us$ u$ u$s $us dollar dollars dólar dólares долл 美元 ドル 달러',
  CAD: '$ c$ ca$ can$ $ca dollar dollars',
  AUD: '$ a$ au$ $au dollar dollars',
  NZD: '$ nz$ dollar dollars',
  HKD: '$ hk$ 元',
  SGD: '$ s$ sg$',
  TWD: '$ nt$ 元',
  MXN: '$ mx$ peso pesos',
  ARS: '$ ar$ peso pesos',
  CLP: '$ cl$ peso pesos',
  COP: '$ co$ peso pesos',
  UYU: '$ $u peso pesos',
  DOP: '$ rd$ peso pesos',
  XCD: '$ ec$',
  BRL: 'r$ real reais',
  PEN: 's/ soles',
  BOB: 'bs',
  PYG: '₲ gs',
  GBP: '£ gb£ pound pounds',
  CHF: 'fr sfr franken francs',
  SEK: 'kr kronor',
  NOK: 'kr kroner',
  DKK: 'kr kroner',
  ISK: 'kr',
  PLN: 'zł zl złotych',
  CZK: 'kč kc',
  HUF: 'ft forint',
  RON: 'lei leu',
  BGN: 'лв lv',
  RSD: 'din дин',
  RUB: '₽ р руб рублей',
  UAH: '₴ грн',
  KZT: '₸ тг',
  TRY: '₺ tl lira',
  ILS: '₪ ש"ח ש״ח nis',
  SAR: 'ر.س sr ريال',
  AED: 'د.إ درهم',
  EGP: '£ ج.م e£',
  ZAR: 'r rand',
  KES: 'ksh',
  INR: '₹ rs रु rupees',
  PKR: '₨ rs rupees',
  IDR: 'rp',
  MYR: 'rm',
  THB: '฿ บาท baht',
  VND: '₫ đ vnđ',
  PHP: '₱ peso pesos',
  // The yen and the won are at the backslash's place in their code pages.
  JPY: '¥ ￥ jp¥ \\ 円 yen',
  CNY: '¥ ￥ cn¥ 元 rmb yuan',
  KRW: '₩ ￦ \\ 원 won',
};

/** A cent or a mill is no whole unit. */
const OTHER_SIGN = /^(?![¢￠₥₰])\p{Sc}$/u;

let codesByName: Map<string, string[]> | undefined;
let isoCodes: Set<string> | undefined;

function index(): Map<string, string[]> {
  const codes = new Map<string, string[]>();
  for (const [code, names] of Object.entries(NAMES)) {
    for (const name of [code.toLowerCase(), ...names.split(' ')]) {
      codes.set(name, [...(codes.get(name) ?? []), code]);
    }
  }
  return codes;
}

/**
 * The codes of the currencies that a sign or a word may mean. It is empty for a sign that is not
 * listed, and nothing for what is no currency.
 */
export function currenciesNamed(name: string): string[] | undefined {
  codesByName ??= index();
  isoCodes ??= new Set(Intl.supportedValuesOf('currency'));
  if (isoCodes.has(name)) return [name];
  const listed = codesByName.get(name.toLowerCase().replace(/\.$/, ''));
  return listed ?? (OTHER_SIGN.test(name) ? [] : undefined);
}
