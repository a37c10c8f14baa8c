// The ids of packs in the C# of a mod beside them. What code does with a string is not followed: it counts as a use.

import { dequal } from 'dequal';
import { queryByKey, queryByObject } from '../../../../db/query';
import type { ModView } from '../../../../mods/modView';
import type { Occurrence } from '../../../../symbols/occurrence';
import type { KeyPattern } from '../../../../symbols/pattern';
import { append, NONE } from '../../../../text/collections';
import { modIdOf } from '../../contentPatcher/contentPack';
import { type CodeLiteral, literalsIn, spellIn } from './codeLiterals';
import { dependenciesOf, hasPrefix, lowerIdOf, ownTailOf, packsInView } from './ownership';
import type { IdKind } from './rules';

const ITEM_TYPE = /^\([A-Z]{1,2}\)/;
const MIN_LENGTH = 4;

/** The ids of one kind that the packs beside a mod have. */
interface PackIds {
  /** Normalized. */
  readonly names: ReadonlySet<string>;
  /** The ids that start with their pack's id, by the normalized rest. */
  readonly byTail: ReadonlyMap<string, readonly string[]>;
}

const packIdsFor = queryByObject((mod: ModView) =>
  queryByKey((kind: IdKind): PackIds => {
    const names = new Set<string>();
    const byTail = new Map<string, string[]>();
    for (const pack of packsInView(mod)) {
      for (const name of idsOfPack(kind, pack)) {
        if (name.length < MIN_LENGTH || names.has(kind.normalize(name))) continue;
        names.add(kind.normalize(name));
        const tail = ownTailOf(name, pack) ?? ownTailOf(name, mod);
        if (tail && arePartners(pack, mod)) append(byTail, kind.normalize(tail), name);
      }
    }
    return { names, byTail };
  }, dequal),
);

/** Those that it defines, and those that it may leave to the code. */
function idsOfPack(kind: IdKind, { symbols }: ModView): string[] {
  const used = kind.rules.oftenComesFromCode ? symbols.references(kind).all : NONE;
  const named = [...symbols.definitions(kind).all, ...used.filter(({ name }) => hasPrefix(name[0]))];
  return named.filter(({ name }) => name.length === 1).map(({ name }) => name[0]);
}

/** Whether a pack and a C# mod seem to be parts of one mod. */
export function arePartners(pack: ModView, code: ModView): boolean {
  const packId = lowerIdOf(pack);
  const codeId = lowerIdOf(code);
  if (dependenciesOf(pack).includes(codeId) || dependenciesOf(code).includes(packId)) return true;
  const withoutLastPart = (id: string): string => id.replace(/(?<=\..*)\.[^.]*$/, '');
  return packId.startsWith(withoutLastPart(codeId)) || codeId.startsWith(withoutLastPart(packId));
}

const usesByFile = queryByObject((mod: ModView) =>
  queryByKey((kind: IdKind) =>
    queryByKey((path: string): Occurrence[] => {
      const ids = packIdsFor(mod)(kind);
      const file = ids.names.size > 0 ? mod.read(path) : undefined;
      return file ? literalsIn(file).flatMap((literal) => usesIn(literal, { kind, ids, path, mod })) : [];
    }),
  ),
);

export function usesInCode(kind: IdKind, mod: ModView): Occurrence[] {
  return mod.layout.codeFiles.flatMap(usesByFile(mod)(kind));
}

interface Search {
  readonly kind: IdKind;
  readonly ids: PackIds;
  readonly path: string;
  readonly mod: ModView;
}

function usesIn(literal: CodeLiteral, { kind, ids, path, mod }: Search): Occurrence[] {
  const type = ITEM_TYPE.exec(literal.text)?.[0];
  if (type !== undefined && kind.id !== 'item') return [];
  const text = literal.text.slice(type?.length ?? 0);
  const use = { kind: kind.id, role: 'reference', path, start: literal.start, end: literal.end } as const;
  const isId = (name: string): boolean => ids.names.has(kind.normalize(name));

  if (isId(text)) {
    const isWhole = literal.after === undefined && !literal.goesOn;
    const isSure = isWhole && (type !== undefined || (hasPrefix(text) && isOfOneKind(text, mod)));
    const spell = isSure ? (name: string) => spellIn(literal, name) : undefined;
    const group: KeyPattern | undefined = type === undefined ? undefined : [type];
    return [{ ...use, start: literal.start + (type?.length ?? 0), name: [text], group, spell }];
  }

  const modId = modIdOf(mod) ?? '';
  if (literal.after === 'mod id' && isId(modId + text)) {
    const isSure = !literal.goesOn && isOfOneKind(modId + text, mod);
    const spell = (name: string): string | undefined =>
      isSure && name.startsWith(modId) ? spellIn(literal, name.slice(modId.length)) : undefined;
    return [{ ...use, name: [modId + text], spell }];
  }

  const uses: Occurrence[] = [];
  if (literal.after !== undefined) {
    // The separator may be a part of the value before it.
    const tails = ['', '_', '.', '/'].map((separator) => kind.normalize(separator + text));
    for (const name of tails.flatMap((tail) => ids.byTail.get(tail) ?? NONE)) uses.push({ ...use, name: [name] });
  }
  for (const word of text.includes(' ') ? wordsOf(text) : NONE) {
    if (isId(word) && hasPrefix(word)) uses.push({ ...use, name: [word] });
  }
  return uses;
}

/** Of a query, an action or a script. */
export const wordsOf = (text: string): string[] => text.split(/[\s,/"()]+/);

const KINDS: IdKind[] = [];

/** Makes a kind known, so that an id of several kinds is not rewritten as one of them. */
export function searchCodeFor(kind: IdKind): void {
  KINDS.push(kind);
}

/** An item and its recipe often have one name, and a string does not say which it means. */
function isOfOneKind(name: string, mod: ModView): boolean {
  return KINDS.filter((kind) => packIdsFor(mod)(kind).names.has(kind.normalize(name))).length === 1;
}
