import { refuse } from '../engine/basics';

const SNIFFED_BYTES = 2000;

export function startsWithBytes(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** UTF-16 shows itself by its byte-order mark, or by the zero in every other byte of Latin text. */
function sniffUtf16(bytes: Uint8Array): string | undefined {
  if (startsWithBytes(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWithBytes(bytes, [0xfe, 0xff])) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const mostlyZero = (parity: number) =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

/** Signs that Windows-1252 is the wrong guess: UTF-8's accents, unused bytes, Shift-JIS's ƒ, or a word with no plain letter. */
const MISREAD = /^ï»¿|[ÃÂ][\u00a1-\u00bf]|[\u0080-\u009fƒ]|[\u00a1-\u00ff]{4}/;

function decodeLegacy(bytes: Uint8Array): string {
  // Unless it streams, Node 20 decodes this as Latin-1 and loses €, dashes and curly quotes.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const misread = text.includes('\0') ? -1 : text.search(MISREAD);
  if (misread < 0) return text;
  const line = text.slice(0, misread).split('\n').length;
  return refuse({
    en: `The file is in an encoding that can’t be told, or mixes two (see line ${line}). Save it again as UTF-8.`,
    pt: `O arquivo está em uma codificação desconhecida, ou mistura duas (veja a linha ${line}). Salve-o novamente como UTF-8.`,
  });
}

function decode(bytes: Uint8Array): string {
  const utf16 = sniffUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
}

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (text.includes('\0')) {
    refuse({
      en: 'This is not a text file. Save it as UTF-8 text (CSV or JSON) and try again.',
      pt: 'Este não é um arquivo de texto. Salve-o como texto UTF-8 (CSV ou JSON) e tente de novo.',
    });
  }
  return text.replace(/^\uFEFF+/, '');
}
