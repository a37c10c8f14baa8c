// Whether the C# of a mod beside a pack may define an id. It may if one of its strings is that id, or can be made into it.

import type { ModView } from '../../../../mods/modView';
import { type KeyPattern, mapPattern, patternOf, patternsOverlap } from '../../../../symbols/pattern';
import { modIdOf } from '../../contentPatcher/contentPack';
import { type CodeLiteral, literalsIn } from './codeLiterals';
import { arePartners, wordsOf } from './codeUses';
import { modsInView, ownTailOf } from './ownership';
import type { IdKind } from './rules';

/** Less text than this beside a value says nothing about which id they make. */
const MIN_KNOWN_LENGTH = 4;

interface Search {
  readonly kind: IdKind;
  readonly pack: ModView;
  readonly code: ModView;
  readonly isPartner: boolean;
}

export function mayComeFromCode(kind: IdKind, name: KeyPattern, pack: ModView): boolean {
  const normal = (pattern: KeyPattern): KeyPattern => mapPattern(pattern, (part) => kind.normalize(part));
  const wanted = normal(name);
  const stem = ownTailOf(name[0], pack)?.slice(1);

  for (const code of modsInView(pack).filter(({ layout }) => layout.codeFiles.length > 0)) {
    const search = { kind, pack, code, isPartner: arePartners(pack, code) };
    const mayBeIt = (literal: CodeLiteral): boolean => {
      const { text } = literal;
      if (search.isPartner && text !== '' && text === stem) return true;
      if (kind.rules.oftenComesFromCode && isWordOfScript(name[0], text)) return true;
      const built = patternOfLiteral(literal, search);
      return built !== undefined && patternsOverlap(normal(built), wanted);
    };
    for (const path of code.layout.codeFiles) {
      const file = code.read(path);
      if (file && literalsIn(file).some(mayBeIt)) return true;
    }
  }
  return false;
}

const isWordOfScript = (word: string, text: string): boolean => text.includes(word) && wordsOf(text).includes(word);

/** Undefined if too little of it is known to say that it makes an id. */
function patternOfLiteral({ text, after, goesOn }: CodeLiteral, search: Search): KeyPattern | undefined {
  const { kind, pack, code, isPartner } = search;
  if (after === undefined && !goesOn) return [text];
  if (after === 'value' && !isPartner) return undefined;

  const known = after === 'mod id' ? (modIdOf(code) ?? '') + text : text;
  const tail = ownTailOf(known, pack) ?? ownTailOf(known, code);
  const telling = tail ?? known.replace(/^.*[\\/]/, '');
  const mayBuildAny = tail !== undefined && isPartner && kind.rules.oftenComesFromCode === true;
  if (telling.length < MIN_KNOWN_LENGTH && !mayBuildAny) return undefined;
  return patternOf([after === 'value' ? undefined : '', known, goesOn ? undefined : '']);
}
