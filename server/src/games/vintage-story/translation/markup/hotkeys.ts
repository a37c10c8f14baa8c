// Checks the id in `<hk>…</hk>`, for which the game draws the key that the player has bound.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { unique } from '../../../../text/collections';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';
import { listed, quoted } from '../../../../text/wording';
import type { ModView } from '../../../../mods/modView';
import type { TextInContext } from '../../../translationRules';
import { codeContains } from '../../discovery/visibleMods';
import { wordsIn } from '../../../shared/words';

const HOTKEY = /<(?:hk|hotkey)>([^<]+)</g;

const idOf = (use: RegExpExecArray): string => use[1] ?? '';

/** The game replaces these ids only in exactly this letter case. Source: vsapi, VtmlParser.cs, Richtextify. */
const ALIASES = new Map([
  ['leftmouse', 'primarymouse'],
  ['rightmouse', 'secondarymouse'],
  ['toolmode', 'toolmodeselect'],
]);

/** The closed engine registers most hotkeys, so this list is not complete. */
const STOCK_HOTKEYS = wordsIn(`
  primarymouse secondarymouse middlemouse shift ctrl sneak sprint jump sitdown walkforward walkbackward walkleft
  walkright inventorydialog characterdialog chatdialog beginchat dropitem dropitems fliphandslots pickblock
  toolmodeselect togglemousecontrol cyclecamera coordinateshud blockinfohud blockinteractionhelp handbook
  selectionhandbook journal timeswitch worldmapdialog worldmaphud minimapposition
`);

/** The game and other mods have more hotkeys than are listed, so only these forms are sure to be none. */
const NO_HOTKEY_FORMS = [
  // A chat command
  /^[./]/,
  // Words, or keys pressed together
  /\S[\s+]+\S/,
  // What is written on a key or said of a button
  /^(\w|f\d\d?|alt|tab|esc|space|enter|[lr]mb|(left|right|middle)-?click)$/i,
];

/** The id is looked up in lower case. Source: vsapi, HotkeyComponent.cs, constructor. */
const hotkeyOf = (id: string): string => ALIASES.get(id) ?? id.toLowerCase();

/** A translation may name another hotkey than English does, but not one that does not exist. */
export function translatedHotkey({ mod, text, base = '' }: TextInContext): Diagnostic | undefined {
  const uses = matchesIn(text, HOTKEY);
  const hotkeys = uses.map(idOf).map(hotkeyOf);
  const baseIds = unique(matchesIn(base, HOTKEY).map(idOf));
  const lost = baseIds.filter((id) => !hotkeys.includes(hotkeyOf(id)));
  if (lost.length === 0) return undefined;

  const exists = (hotkey: string): boolean =>
    STOCK_HOTKEYS.has(hotkey) || baseIds.map(hotkeyOf).includes(hotkey) || codeContains(mod, `"${hotkey}"`);
  const changed = uses.find((use) => !exists(hotkeyOf(idOf(use))));
  if (!changed) return undefined;
  const message = `The text in <hk> names a hotkey and must not be translated. The English text has ${listed(lost.map(quoted))}.`;
  return diagnosticAt(spanOfMatch(changed), 'warning', 'markup', message);
}

/** The game draws a question mark for an id that is not registered. Source: vsapi, HotkeyComponent.cs, GenHotkeyTexture. */
export function unknownHotkey({ mod, text }: TextInContext): Diagnostic | undefined {
  const use = matchesIn(text, HOTKEY).find((candidate) => isSurelyNoHotkey(idOf(candidate), mod));
  if (!use) return undefined;
  const id = idOf(use);
  const message = `${quoted(id)} is not the id of a hotkey, so the player sees "?" in its place. ${adviceFor(id)}`;
  return diagnosticAt(spanOfMatch(use), 'warning', 'markup', message);
}

function adviceFor(id: string): string {
  if (isAliasInWrongCase(id)) return `Write ${quoted(id.toLowerCase())}.`;
  return 'Write the id of a hotkey, such as "sneak", or use <strong> for plain words.';
}

const isAliasInWrongCase = (id: string): boolean => !ALIASES.has(id) && ALIASES.has(id.toLowerCase());

function isSurelyNoHotkey(id: string, mod: ModView): boolean {
  const hasPlaceholder = id.includes('{');
  if (hasPlaceholder) return false;
  if (!isAliasInWrongCase(id) && !NO_HOTKEY_FORMS.some((form) => form.test(id))) return false;
  const mayBeRegistered = codeContains(mod, 'RegisterHotKey') && codeContains(mod, `"${hotkeyOf(id)}"`);
  return !mayBeRegistered;
}
