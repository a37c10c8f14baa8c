import type { FileContent } from '../../code/references';
import { PLAIN_LOOKUP, type Reference } from '../../keys/reference';
import { parseJson } from '../../syntax/json/parser';
import { escape } from '../../syntax/json/strings';
import { endOf, fieldOf, namesAbove, type Node, stringOf, stringsIn } from '../../syntax/tree';
import { perObject } from '../../text/memo';
import type { SourceFile } from '../../text/sourceFile';

import { syntaxFault } from '../langContent';
import { qualify } from './keys';

interface KeyField {
  readonly file: RegExp;
  /** Tested on the names that lead to a string, as `/attributes/handbook/createdby`. Arrays add nothing. */
  readonly names: RegExp;
  accepts?(text: string): boolean;
}

const inFolder = (folder: string): RegExp => new RegExp(`/assets/[^/]+/(compatibility/[^/]+/)?(${folder})/`, 'i');
const TYPES = inFolder('blocktypes|itemtypes|entities|patches');
const LONGEST_HANDBOOK_KEY = 254;

const FIELDS: readonly KeyField[] = [
  { file: inFolder('config/handbook'), names: /^\/title$/ },
  { file: inFolder('config/handbook'), names: /^\/text$/, accepts: (text) => text.length <= LONGEST_HANDBOOK_KEY },
  { file: inFolder('config/lore'), names: /^\/(title|pieces)$/ },
  { file: inFolder('config'), names: /^\/components\/text\/value$/ },
  { file: TYPES, names: /\/attributes\/handbook\/(extrasections\/(title|text)|createdby|foundin|groupcode)$/ },
  { file: TYPES, names: /\/attributes\/(dialogtitlelangcode(\/[^/]*)?|itemflowobjectlangcode|creaturedietgroup)$/ },
  { file: TYPES, names: /behaviors\/(.*\/)?((action|surfaceerror|dialogtitle)langcode|unrevealeddisplayname)$/ },
  { file: inFolder('dialog'), names: /\/elements\/(label|text|tooltips?|names)$/ },
];

export const readAssetFile = perObject((file: SourceFile): FileContent => {
  const { root, error } = parseJson(file.text);
  // Commenting a whole file out is how authors switch an asset off.
  const faults = error && root ? [syntaxFault(file, error, 'The game cannot read this file.')] : [];
  const fields = FIELDS.filter((field) => field.file.test(file.path));
  if (fields.length === 0) return { faults, references: [] };

  const references = [...stringsIn(root)].flatMap((node) => {
    const text = stringOf(node) ?? '';
    const names = namesOf(node);
    const holdsKey = fields.some((field) => field.names.test(names) && (field.accepts?.(text) ?? true));
    return holdsKey ? referenceAt(file, node, text) : [];
  });
  return { faults, references };
});

/** `xByType` maps variants to values of `x`, and the `value` of a JSON patch stands at the patch's `path`. */
function namesOf(node: Node): string {
  const names = namesAbove(node);
  const patchPath = names[0]?.toLowerCase() === 'value' ? stringOf(fieldOf(outermostObject(node), 'path')) : undefined;
  if (patchPath !== undefined) names.splice(0, 1, ...patchPath.split('/').filter((step) => !/^(\d*|-)$/.test(step)));
  return `/${names.map((name) => name.replaceAll('/', '')).join('/')}`.toLowerCase().replace(/bytype\/[^/]*/g, '');
}

const outermostObject = (node: Node): Node | undefined =>
  (node.parent && outermostObject(node.parent)) ?? (node.type === 'object' ? node : undefined);

function referenceAt({ path, text: source }: SourceFile, node: Node, text: string): Reference {
  const isUnclosed = node.isUnclosed ?? false;
  const span = { start: node.offset + 1, end: endOf(node) - (isUnclosed ? 0 : 1) };
  // `{wood}` becomes the state of each variant.
  const [head = '', ...rest] = text.split(/\{[^{}]*\}/);
  const passed = [head, ...rest] as const;
  const quote = source[node.offset];
  const slot = {
    ...span,
    before: [''],
    after: [''],
    isUnclosed,
    escape: (it: string) => escape(it, quote),
  } as const;
  return { path, ...span, passed, key: qualify(passed), lookup: PLAIN_LOOKUP, slots: [slot] };
}
