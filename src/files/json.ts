import { printParseErrorCode, visit } from 'jsonc-parser';
import { quote, refuse, type Message } from '../engine/basics';

const DEEPEST_NESTING = 32;
const LINE_WIDTH = 120;

const SYNTAX_CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, Message>> = {
  CommaExpected: { en: 'a comma is missing before this point', pt: 'falta uma vírgula antes deste ponto' },
  ColonExpected: { en: 'a colon is missing', pt: 'faltam os dois-pontos' },
  CloseBraceExpected: { en: 'a closing } is missing', pt: 'falta fechar com }' },
  CloseBracketExpected: { en: 'a closing ] is missing', pt: 'falta fechar com ]' },
  ValueExpected: {
    en: 'a value is missing, or there is a comma too many',
    pt: 'falta um valor, ou há uma vírgula a mais',
  },
  PropertyNameExpected: {
    en: 'a field name in double quotes should come here; look for a comma too many, or a decimal comma',
    pt: 'aqui deveria vir um nome de campo entre aspas duplas; procure uma vírgula a mais, ou uma vírgula decimal',
  },
  InvalidCommentToken: { en: 'JSON allows no comments', pt: 'JSON não aceita comentários' },
  UnexpectedEndOfString: { en: 'a closing quote is missing', pt: 'falta fechar as aspas' },
  EndOfFileExpected: { en: 'there is more text after the end', pt: 'há mais texto depois do fim' },
};

function refuseAt(line: number, column: number, cause: Message): never {
  refuse({
    en: `Not valid JSON at line ${line + 1}, column ${column + 1}: ${cause.en}.`,
    pt: `JSON inválido na linha ${line + 1}, coluna ${column + 1}: ${cause.pt}.`,
  });
}

/** As `JSON.parse`, but it says where a mistake is, and a field given twice is one. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') refuse({ en: 'The file is empty.', pt: 'O arquivo está vazio.' });
  const fieldsByLevel: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number, column: number) => {
    if (fieldsByLevel.push(new Set()) <= DEEPEST_NESTING) return;
    refuseAt(line, column, { en: 'it is nested too deeply', pt: 'há níveis demais' });
  };
  const leave = () => void fieldsByLevel.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(name, _offset, _length, line, column) {
        const fields = fieldsByLevel[fieldsByLevel.length - 1];
        if (fields.has(name)) {
          refuseAt(line, column, {
            en: `${quote(name)} is given twice`,
            pt: `${quote(name)} aparece duas vezes`,
          });
        }
        fields.add(name);
      },
      onError(code, offset, length, line, column) {
        const found = quote(text.slice(offset, offset + length));
        const unexpected = { en: `${found} makes no sense here`, pt: `${found} não faz sentido aqui` };
        refuseAt(line, column, SYNTAX_CAUSES[printParseErrorCode(code)] ?? unexpected);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

/** JSON for people: whatever fits on one line, such as a plant or a series, stays on one. */
export function formatJson(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value)
    .filter(([, entry]) => entry !== undefined)
    .map(([key, entry]) => (isList ? '' : `${JSON.stringify(key)}: `) + formatJson(entry, inner));
  const [open, close] = isList ? '[]' : '{}';
  const line = parts.join(', ');
  const onlyNumbers = isList && value.every((entry) => typeof entry === 'number' || entry === null);
  if (onlyNumbers || (line.length <= LINE_WIDTH && !line.includes('\n'))) {
    return isList || !line ? open + line + close : `{ ${line} }`;
  }
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
