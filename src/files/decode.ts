import { refuse } from '../text/message';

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

function decode(bytes: Uint8Array): string {
  const utf16 = sniffUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (startsWithBytes(bytes, [0xef, 0xbb, 0xbf])) {
      refuse({
        en: 'The file is marked as UTF-8 but holds other bytes. Save it again as UTF-8.',
        pt: 'O arquivo está marcado como UTF-8, mas contém outros bytes. Salve-o novamente como UTF-8.',
      });
    }
    // Unless it streams, Node 20 decodes this as Latin-1 and loses €, dashes and curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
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
