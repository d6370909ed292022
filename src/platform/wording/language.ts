import { LOCALES, type Locale } from '../../domain/units/kinds.js';

function isLocale(value: unknown): value is Locale {
  return LOCALES.includes(value as Locale);
}

/** The `locale` of a request not yet validated, so that even its refusal is in that language. */
export function localeIn(request: unknown, otherwise: Locale): Locale {
  const named = (request as { locale?: unknown } | null | undefined)?.locale;
  return isLocale(named) ? named : otherwise;
}

/** The language that an Accept-Language header prefers, of those we speak. */
export function preferredLanguage(header: string | undefined): Locale {
  let best = { locale: 'en' as Locale, weight: 0 };
  for (const range of header?.split(',', 20) ?? []) {
    const [, language, quality] = /^\s*(en|pt)\b[^;]*(?:;\s*q\s*=\s*([\d.]+))?/i.exec(range) ?? [];
    const weight = language ? Number(quality ?? 1) : 0;
    if (weight > best.weight) best = { locale: language?.toLowerCase() === 'pt' ? 'pt-BR' : 'en', weight };
  }
  return best.locale;
}
