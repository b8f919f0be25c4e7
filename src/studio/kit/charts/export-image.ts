import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';

const MARGIN = 20;
const PNG_SCALE = 2;

const TEXT_STYLES = ['font-size', 'font-weight', 'font-style', 'font-variant-numeric', 'letter-spacing'];
const SHAPE_STYLES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'opacity',
  'stop-color',
  'paint-order',
  'text-anchor',
  'dominant-baseline',
  'visibility',
];

function createSvgElement(name: string, attributes: Record<string, string | number> = {}, content = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.textContent = content;
  return element;
}

/** Outside the page there is no style sheet, so each element has to carry its own look. */
function copyStyles(from: Element, to: Element, properties: string[]) {
  const style = getComputedStyle(from);
  for (const name of ['class', 'style', 'tabindex', 'role']) to.removeAttribute(name);
  for (const property of properties) {
    if (property === 'font-variant-numeric')
      to.setAttribute('style', `${property}:${style.fontVariantNumeric}`);
    else to.setAttribute(property, style.getPropertyValue(property));
  }
}

function copyDrawing(drawing: SVGSVGElement): Element {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [drawing, ...drawing.querySelectorAll('*')].forEach((element, index) => {
    const isText = element instanceof SVGTextContentElement;
    copyStyles(element, copies[index], isText ? [...SHAPE_STYLES, ...TEXT_STYLES] : SHAPE_STYLES);
  });
  const { x, y, width, height } = drawing.getBoundingClientRect();
  for (const [key, value] of Object.entries({ x, y, width, height, overflow: 'visible' }))
    copy.setAttribute(key, String(value));
  return copy;
}

/** SVG text doesn't wrap, so it is written line by line as the page laid it out. */
function copyWords(node: Text, parent: Element): Element[] {
  const lines: { box: DOMRect; words: string[] }[] = [];
  const range = new Range();
  for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const box = range.getBoundingClientRect();
    if (lines.at(-1)?.box.top === box.top) lines.at(-1)?.words.push(word);
    else lines.push({ box, words: [word] });
  }
  const fill = getComputedStyle(parent).color;
  return lines.map(({ box, words }) => {
    const place = { x: box.left, y: box.top + box.height / 2, 'dominant-baseline': 'central' };
    const line = createSvgElement('text', { ...place, fill }, words.join(' '));
    copyStyles(parent, line, TEXT_STYLES);
    return line;
  });
}

function copyContent(parent: Element): Element[] {
  return [...parent.childNodes].flatMap((node) => {
    if (node instanceof Text) return copyWords(node, parent);
    if (node instanceof SVGSVGElement) return [copyDrawing(node)];
    const isPictured =
      node instanceof HTMLElement &&
      !node.matches('button:not([aria-haspopup]), [role=status], .visually-hidden');
    return isPictured ? copyContent(node) : [];
  });
}

async function embeddedFont(): Promise<string> {
  const bytes = new Uint8Array(await (await fetch(fontUrl)).arrayBuffer());
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `@font-face{font-family:Inter;font-weight:100 900;src:url(data:font/woff2;base64,${data})}`;
}

/** The drawings and words in an element, where they stand, as an SVG file that needs nothing else. */
export async function figureToSvg(figure: HTMLElement, title: string, footer: HTMLElement): Promise<string> {
  const font = await embeddedFont().catch(() => '');
  // The page lays the footer out, but never gets to paint it.
  figure.append(footer);
  const box = figure.getBoundingClientRect();
  const size = { width: Math.ceil(box.width) + 2 * MARGIN, height: Math.ceil(box.height) + 2 * MARGIN };
  const svg = createSvgElement('svg', {
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
  });
  const content = createSvgElement('g', { transform: `translate(${MARGIN - box.x} ${MARGIN - box.y})` });
  content.append(...copyContent(figure));
  footer.remove();
  svg.append(
    createSvgElement('title', {}, title),
    createSvgElement('style', {}, font),
    createSvgElement('rect', { ...size, fill: getComputedStyle(document.body).backgroundColor }),
    content,
  );
  return new XMLSerializer().serializeToString(svg);
}

export async function svgToPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
