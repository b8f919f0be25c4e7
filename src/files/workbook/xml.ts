import { Parser } from 'saxen';

export type Attributes = Partial<Record<string, string>>;

/** By element name. Names come without their namespace prefix, which each writer picks as it likes. */
interface Visitors {
  open?: Partial<Record<string, (attributes: Attributes) => void>>;
  /** Given the text of an element that has no children. */
  close?: Partial<Record<string, (text: string) => void>>;
}

const local = (name: string) => name.slice(name.indexOf(':') + 1);

/** Walks a document without building it, as a sheet may have millions of cells. */
export function scanXml(xml: string, visitors: Visitors): void {
  const open = new Map(Object.entries(visitors.open ?? {}));
  const close = new Map(Object.entries(visitors.close ?? {}));
  let text = '';
  new Parser()
    .on('openTag', (name, readAttributes, decode) => {
      text = '';
      const visit = open.get(local(name));
      if (!visit) return;
      const attributes: Attributes = {};
      for (const [key, value] of Object.entries(readAttributes())) attributes[local(key)] = decode(value);
      visit(attributes);
    })
    .on('text', (more, decode) => (text += decode(more)))
    .on('cdata', (more) => (text += more))
    .on('closeTag', (name) => close.get(local(name))?.(text))
    .parse(xml);
}

export function elementsNamed(xml: string, name: string): Attributes[] {
  const found: Attributes[] = [];
  scanXml(xml, { open: { [name]: (attributes) => found.push(attributes) } });
  return found;
}

/** Excel writes `1`, and LibreOffice `true`. */
export function isOn(flag?: string): boolean {
  return flag === '1' || flag === 'true';
}

/** Undoes the escape for characters that XML can't hold, as in `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Gathers a text from its formatted runs, without their phonetic guides. `take` gives it and starts the next. */
export function richText() {
  let [whole, beforeGuide] = ['', ''];
  return {
    open: { rPh: () => (beforeGuide = whole) },
    close: { t: (run: string) => (whole += run), rPh: () => (whole = beforeGuide) },
    take(): string {
      const text = unescapeText(whole);
      whole = '';
      return text;
    },
  };
}
