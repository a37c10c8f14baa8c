import type { FileContent } from '../../../code/rules';
import { impliedReference, PLAIN_LOOKUP, type Reference } from '../../../keys/reference';
import { parseJson } from '../../../syntax/json/parser';
import { escape } from '../../../syntax/json/strings';
import {
  endOf,
  fieldOf,
  itemsOf,
  membersOf,
  namesAbove,
  type Node,
  spanOf,
  stringOf,
  stringsIn,
} from '../../../syntax/tree';
import { perObject } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import { syntaxFault } from '../../shared/langContent';
import { qualify } from '../keys';

interface KeyField {
  readonly file: RegExp;
  /** Tested on the names that lead to a string, as `/attributes/handbook/createdby`. Arrays add nothing. */
  readonly names: RegExp;
  accepts?(text: string): boolean;
  /** For a code from which the game makes keys: what it puts before it. */
  readonly prefixes?: readonly string[];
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
  { file: inFolder('config/handbook'), names: /^\/categorycode$/, prefixes: ['handbook-category-'] },
  { file: inFolder('config/lore'), names: /^\/code$/, prefixes: ['ingamediscovery-lore-'] },
  { file: inFolder('config/lore'), names: /^\/category$/, prefixes: ['loretype-'] },
  { file: /\/config\/traits[^/]*$/i, names: /^\/code$/, prefixes: ['trait-', 'traitdesc-'] },
  { file: /\/config\/characterclasses[^/]*$/i, names: /^\/code$/, prefixes: ['characterclass-', 'characterdesc-'] },
  { file: /\/config\/characterclasses[^/]*$/i, names: /^\/traits$/, prefixes: ['trait-', 'traitdesc-'] },
  { file: inFolder('dialog'), names: /\/elements\/(label|text|tooltips?|names)$/ },
];

export const keysInFields = perObject((file: SourceFile): FileContent => {
  const { root, error } = parseJson(file.text);
  // Commenting a whole file out is how authors switch an asset off.
  const faults = error && root ? [syntaxFault(file, error, 'The game cannot read this file.')] : [];
  const fields = FIELDS.filter((field) => field.file.test(file.path));
  if (fields.length === 0) return { faults, references: keysOfNames(file, root) };

  const references = [...stringsIn(root)].flatMap((node) => {
    const text = stringOf(node) ?? '';
    const names = namesOf(node);
    const field = fields.find((it) => it.names.test(names) && (it.accepts?.(text) ?? true));
    return field
      ? (field.prefixes?.map((prefix) => implied(file, node, prefix + text)) ?? referenceAt(file, node, text))
      : [];
  });
  return { faults, references: [...references, ...keysOfNames(file, root)] };
});

const implied = ({ path }: SourceFile, node: Node, key: string): Reference =>
  impliedReference(path, spanOf(node), qualify([key]));

/** Creative tabs, the attributes of traits, and world settings. */
function keysOfNames(file: SourceFile, root: Node | undefined): Reference[] {
  const tabs = TYPES.test(file.path) ? membersOf(fieldOf(root, 'creativeinventory')) : [];
  const traits = /\/config\/traits[^/]*$/i.test(file.path) ? itemsOf(root) : [];
  const settings = /\/worldconfig\.json$/i.test(file.path) ? itemsOf(fieldOf(root, 'worldConfigAttributes')) : [];
  return [
    ...tabs.map(({ name, nameNode }) => implied(file, nameNode, `tabname-${name}`)),
    ...traits
      .flatMap((it) => membersOf(fieldOf(it, 'attributes')))
      .map(({ name, nameNode, value }) => implied(file, nameNode, `charattribute-${name}-${String(value?.value)}`)),
    ...settings.flatMap((setting) =>
      itemsOf(fieldOf(setting, 'names')).map((name) =>
        implied(file, name, `worldconfig-${stringOf(fieldOf(setting, 'code')) ?? ''}-${stringOf(name) ?? ''}`),
      ),
    ),
  ];
}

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
    path,
    ...span,
    before: [''],
    after: [''],
    isUnclosed,
    escape: (it: string) => escape(it, quote),
  } as const;
  return { path, ...span, passed, key: qualify(passed), lookup: PLAIN_LOOKUP, slots: [slot] };
}
