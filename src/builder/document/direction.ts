// Which way a language is written. Firefox has no `Intl.Locale` that tells.

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;

export const directionOf = (tag: string): string => (RIGHT_TO_LEFT.test(tag) ? 'rtl' : 'ltr');
