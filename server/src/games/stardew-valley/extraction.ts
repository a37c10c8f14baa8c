import type { Scope } from '../../code/program/scope';
import { dottedName } from '../../syntax/csharp/expression';
import { namesAbove, nodeAt, spanOf } from '../../syntax/tree';
import { stemOf } from '../../text/paths';
import { textOf } from '../../text/span';
import type { ExtractionRules, Hole, NamedHole } from '../extractionRules';
import type { ModView } from '../game';
import { GeneratedClass, memberNameOf } from './code/generatedClass';
import { TRANSLATION } from './code/tables';
import { isForContentPatcher } from './contentPatcher/contentPack';
import { patchTokensIn } from './contentPatcher/patchTokens';
import { notation } from './langFile';

/** Strings in these hold what the player reads; the others say what to patch, and when. */
const EDITS = /^(entries|fields|value|maptiles)$/i;

/** Tokens have no formats, so the caller applies them. */
const valueOf = ({ source, format }: Hole): string => (format ? `$"{${source}${format}}"` : source);

const valuesOf = (holes: readonly NamedHole[]): string[] =>
  holes.length > 0
    ? [
        `new { ${holes.map((hole) => (hole.name === valueOf(hole) ? hole.name : `${hole.name} = ${valueOf(hole)}`)).join(', ')} }`,
      ]
    : [];

export const extraction: ExtractionRules = {
  keyFrom: (groups) => groups.map((words) => words.join('-').toLowerCase()).join('.'),
  textOf: (parts) => parts.map((part) => (typeof part === 'string' ? part : `{{${part.name}}}`)).join(''),
  valuesOf,

  callOf(key, holes, scope, mod) {
    const { className: name, isUsed, namespace } = new GeneratedClass(mod).settings;
    if (isUsed)
      return {
        source: `${name}.${memberNameOf(key, name)}(${holes.map((hole) => `${hole.name}: ${valueOf(hole)}`).join(', ')})`,
        using: namespace,
      };
    return { source: `${tableIn(scope, mod)}.Get(${[JSON.stringify(key), ...valuesOf(holes)].join(', ')})` };
  },

  inData(file, offset, mod) {
    const { root, error } = notation.parse(file.text);
    const node = root && !error && isForContentPatcher(mod) ? nodeAt(root, offset) : undefined;
    const names = node ? namesAbove(node) : [];
    const isName = node?.parent?.type === 'property' && node.parent.children?.[0] === node;
    if (node?.type !== 'string' || isName || !names.some((name) => EDITS.test(name))) return undefined;

    const text = String(node.value);
    const tokens = patchTokensIn(text).filter(
      (token, _, all) => !all.some(({ start, end }) => start < token.start && token.end <= end),
    );
    if (tokens.some(({ name, isClosed }) => !isClosed || name.toLowerCase() === 'i18n')) return undefined;
    const parts = tokens.flatMap((token, index) => [
      text.slice(tokens[index - 1]?.end ?? 0, token.start),
      { source: textOf(text, token), format: '', name: token.name.replace(/\W/g, '') },
    ]);
    return {
      ...spanOf(node),
      parts: [...parts, text.slice(tokens.at(-1)?.end ?? 0)],
      context: [EDITS.test(names.at(-1) ?? '') ? stemOf(file.path) : (names.at(-1) ?? '').replace(/\{\{.*?\}\}/g, '')],
      write: (key, holes) =>
        `{{i18n:${key}${holes.map(({ name, source }) => ` |${name}=${source}`).join('')}${holes.length > 0 ? ' ' : ''}}}`,
    };
  },
};

/** The way that the same class reaches the table, or else one that works from anywhere. */
function tableIn({ type }: Scope, { program }: ModView): string {
  const uses = program.usesOf(TRANSLATION).map((use) => ({ use, written: dottedName(use.expression) ?? '' }));
  const inSameClass = uses.find(
    ({ use, written }) =>
      use.type === type && /^(this\.)?[A-Z].*Helper\.Translation$|^(this\.)?Helper\.Translation$/.test(written),
  );
  const viaStatic = uses.find(
    ({ written }) =>
      program.types.named(written.split('.')[0] ?? '').length > 0 && /helper\.Translation$/i.test(written),
  );
  return (inSameClass ?? (type?.bases.includes('Mod') ? undefined : viaStatic))?.written ?? 'Helper.Translation';
}
