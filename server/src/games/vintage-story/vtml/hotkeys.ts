import { type Fault, faultAt } from '../../../text/fault';
import { unique } from '../../../text/collections';
import { matchesIn } from '../../../text/matches';
import { spanOfMatch } from '../../../text/span';
import { listed, quoted } from '../../../text/wording';
import type { TextInContext } from '../../game';
import { codeContains } from '../surroundings';
import { wordsIn } from '../words';

const HOTKEY = /<(?:hk|hotkey)>([^<]+)</g;

/** Replaced in exactly this letter case (vsapi Common/Text/VtmlParser.cs, Richtextify). */
const ALIASES = new Map([
  ['leftmouse', 'primarymouse'],
  ['rightmouse', 'secondarymouse'],
  ['toolmode', 'toolmodeselect'],
]);

const STOCK_HOTKEYS = wordsIn(`
  primarymouse secondarymouse middlemouse shift ctrl sneak sprint jump sitdown walkforward walkbackward walkleft
  walkright inventorydialog characterdialog chatdialog beginchat dropitem dropitems fliphandslots pickblock
  toolmodeselect togglemousecontrol cyclecamera coordinateshud blockinfohud blockinteractionhelp handbook
  selectionhandbook journal timeswitch worldmapdialog worldmaphud minimapposition
`);

/** The id is looked up in lower case (vsapi HotkeyComponent.cs, constructor). */
const hotkeyOf = (id: string): string => ALIASES.get(id) ?? id.toLowerCase();

/** A translation may name another hotkey than English does, but not one that does not exist. */
export function translatedHotkey({ mod, text, base = '' }: TextInContext): Fault | undefined {
  const uses = matchesIn(text, HOTKEY);
  const hotkeys = uses.map(([, id = '']) => hotkeyOf(id));
  const baseIds = unique(matchesIn(base, HOTKEY).map(([, id = '']) => id));
  const lost = baseIds.filter((id) => !hotkeys.includes(hotkeyOf(id)));
  if (lost.length === 0) return undefined;

  const exists = (hotkey: string): boolean =>
    STOCK_HOTKEYS.has(hotkey) || baseIds.map(hotkeyOf).includes(hotkey) || codeContains(mod, `"${hotkey}"`);
  const changed = uses.find(([, id = '']) => !exists(hotkeyOf(id)));
  if (!changed) return undefined;
  const message = `The text in <hk> names a hotkey and must not be translated. The English text has ${listed(lost.map(quoted))}.`;
  return faultAt(spanOfMatch(changed), 'warning', 'markup', message);
}
