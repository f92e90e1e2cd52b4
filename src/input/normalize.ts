export const MAX_TEXT = 2000;

const PLAIN = /^[\w/:.,;%$ -]*$/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>' };
/** Arabic-Indic, Persian and Devanagari zeros; each is followed by its nine other digits. */
const ZEROS = [0x660, 0x6f0, 0x966];

/** Undoes what keyboards and chat clients do to text, without ever joining two numbers into one. */
export function normalize(text: string): string {
  if (PLAIN.test(text) && !/_| {2}/.test(text)) return text.trim();
  return text
    .replace(/<(?:@[!&]?|#|!)[^<>]*>/g, ' ')
    .replace(/<(?:tel|https?|mailto):(?:[^<>|]*\|)?([^<>|]*)>/g, '$1')
    .replace(/&(amp|lt|gt);/g, (_, name: string) => ENTITIES[name] ?? '')
    .replace(/(?<=\d)[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[²³¹⁰⁴-⁹]/g, '^$&')
    .replace(/[‘’ʼ´′]/g, "'")
    .normalize('NFKC')
    .replace(/💯/gu, ':100:')
    .replace(/🔢/gu, ':1234:')
    .replace(/\p{Cf}|\ufe0f/gu, '')
    .replace(/[٠-٩۰-۹०-९]/g, (digit) => {
      const code = digit.charCodeAt(0);
      return String(code - (ZEROS.findLast((zero) => zero <= code) ?? 0));
    })
    .replace(/[−‐‑–—]/g, '-')
    .replace(/⁄/g, '/')
    .replace(/٪/g, '%')
    .replace(/\\(?=[*_~`$])/g, '')
    .replace(/(?:[*_~`"“”„«»]|\|\|)+/g, (marks, at: number, whole: string) => {
      const betweenDigits = /\d/.test(whole[at - 1] ?? '') && /\d/.test(whole[at + marks.length] ?? '');
      return betweenDigits ? marks : '';
    })
    .replace(/(?<![\p{L}\d])'|'(?![\p{L}\d])/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}
