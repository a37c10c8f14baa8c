// Random files that the games accept, laid out as badly as they allow.

import fc from 'fast-check';

const joined = (...parts) => fc.tuple(...parts.map(asArbitrary)).map((texts) => texts.join(''));
const asArbitrary = (part) => (typeof part === 'string' ? fc.constant(part) : part);
const several = (part, separator = '') => fc.array(part, { maxLength: 4 }).map((texts) => texts.join(separator));
const inEitherLineEnd = (texts) =>
  fc.tuple(texts, fc.constantFrom('\n', '\r\n')).map(([text, lineEnd]) => text.replaceAll('\n', lineEnd));

const blank = fc.constantFrom('', '', ' ', '\t', '     ');
const jsonGap = several(fc.constantFrom('', ' ', '\t', '\n', '\n\n\n', '\u3000', '// a, "b" {\n', '/* c:\n  [ */'));
const jsonName = fc.constantFrom('"a"', "'b c'", 'bare', '$1', '"//"', '""');
const jsonScalar = fc.constantFrom(
  ...['"a, b: {c}"', `'say "hi"'`, "'it\\'s'", '"two\n  lines"', '"/* no */"', '"\\\\"', '"🍐\t"'],
  ...['1.50', '.5', '0x1F', '010', '-1e3', 'NaN', 'true', 'null'],
);

function jsonContainer(depth) {
  const value = depth === 0 ? jsonScalar : fc.oneof(jsonScalar, jsonContainer(depth - 1));
  const list = (opener, item, closer) => {
    const last = fc.oneof(fc.constant(''), joined(item, jsonGap));
    return joined(opener, jsonGap, several(joined(item, jsonGap, ',', jsonGap)), last, closer);
  };
  return fc.oneof(list('{', joined(jsonName, blank, ':', jsonGap, value), '}'), list('[', value, ']'));
}

export const jsonTexts = inEitherLineEnd(joined(jsonGap, jsonContainer(2), jsonGap));

const hjsonGap = several(
  fc.constantFrom('', ' ', '\t', '\n', '\n\n\n', '# a\n', '// B: b\n', "/* C:\n\t'''\n\tc\n\t''' */"),
);
const blockLine = joined(blank, fc.constantFrom('', 'text', '# no comment', '} {0}'), blank, '\n');
const hjsonScalar = fc.oneof(
  fc.constantFrom('a, b // c }', '3 pears', 'true story', '"quoted"', "'x'", '5', '5 # five', "'''one line'''"),
  joined(fc.constantFrom('', '\n'), blank, "'''", blank, '\n', blank, 'first\n', several(blockLine), blank, "'''"),
);

function hjsonMembers(depth) {
  const inner = depth === 0 ? [] : [joined(fc.constantFrom('{', '\n{'), hjsonMembers(depth - 1), '}')];
  const list = joined('[\n', several(joined(blank, hjsonScalar, '\n')), ']');
  const name = fc.constantFrom('A', 'B.C', '"d e"', 'Ü');
  const member = joined(name, blank, ':', blank, fc.oneof(hjsonScalar, list, ...inner), blank, '\n', hjsonGap);
  return joined(hjsonGap, member, several(member));
}

export const hjsonTexts = inEitherLineEnd(fc.oneof(hjsonMembers(2), joined('{', hjsonMembers(1), '}')));
