// What one kind of id has to say about itself. All else is the same for every kind.

import type { ModView } from '../../../../mods/modView';
import type { Definition, Occurrence } from '../../../../symbols/occurrence';
import type { SymbolKind } from '../../../symbolKind';
import type { GameContent } from './gameContent';
import type { Place } from './places';

export interface IdRules extends Pick<SymbolKind, 'id' | 'title' | 'describe' | 'isInScope' | 'refuseName'> {
  /** By default letter case counts. */
  readonly normalize?: (name: string) => string;
  /** What comes of an unknown id, as a clause. A reference may know better. */
  readonly effect: string;
  /** What a rename does to a saved game, as a clause. Absent if saves do not hold such ids. */
  readonly inSaves?: string;

  /** The game's own ids, from its unpacked content. */
  idsOfGame(content: GameContent): Definition[];
  /** The game has ids that its content does not list. */
  readonly hasIdsInGameCode?: boolean;
  /** Whether a plain name is the game's, for when its content is not at hand. Undefined if that is not known. */
  isOfGame(name: string, reference: Occurrence): boolean | undefined;

  /** The references that define an id by the way. */
  impliedDefinitions?(mod: ModView): Definition[];
  /** Mods often make such ids in C#, under the prefix of their pack. */
  readonly oftenComesFromCode?: boolean;
  /** An id that nothing defines can be meant so. Only a near miss is a fault. */
  readonly mayStayUndefined?: boolean;
  /** Whether no other mod would define an id, although it lacks the pack's prefix. */
  isOwn?(reference: Occurrence, mod: ModView): boolean;
  /** Whether a reference is beyond judging, as one to another mod's type of item is. */
  isExempt?(reference: Occurrence, mod: ModView): boolean;
  /** Whether a string that no parser has read as such an id may define it all the same. */
  mayDefine?(place: Place): boolean;
  /** What an id is instead, as a clause such as "it is a hat". */
  mistakenFor?(reference: Occurrence, mod: ModView): string | undefined;
  /** Why nothing needs an id of the pack's own that is written only once, as a clause. */
  whyUnused?(name: string): string | undefined;
}

/** A kind together with its rules. */
export type IdKind = SymbolKind & { readonly rules: IdRules };
