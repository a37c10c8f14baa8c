import { type FileContent, NO_CONTENT } from '../../../code/rules';
import type { KeyPattern } from '../../../keys/pattern';
import { impliedReference, type Lookup, OPTIONAL_LOOKUP } from '../../../keys/reference';
import { fieldOf, membersOf, type Node, spanOf, stringOf, stringsIn } from '../../../syntax/tree';
import { type Fault, faultAt } from '../../../text/fault';
import { perObject } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import { counted, listed, quoted } from '../../../text/wording';
import type { ModView } from '../../game';
import { BASE_LOCALE } from '../languages';
import { type AssetFinder, rootOf } from './assetFinder';
import { matcherOf, stringsOf, variantsOf } from './variants';

const TYPE_FILE = /\/assets\/([^/]+)\/(blocktypes|itemtypes|entities)\//i;
const NAME_PREFIXES = new Map(Object.entries({ blocktypes: 'block', itemtypes: 'item', entities: 'item-creature' }));
const MATCHING: Lookup = { ...OPTIONAL_LOOKUP, wildcards: 'match' };
const LONGEST_INHERITANCE = 8;

/** The fields of a type that decide its codes and names. Shapes, textures and the like are not kept. */
const DECISIVE =
  /^(code|enabled|class|inheritFrom|variantgroups|(skip|allowed)Variants|creativeinventory|behaviors)(ByType)?$/i;

const decisiveFieldsOf = perObject((file: SourceFile) => {
  const members = membersOf(rootOf(file)).filter(({ name }) => DECISIVE.test(name));
  for (const { node } of members) node.parent = undefined;
  return new Map(members.map(({ name, value }) => [name.toLowerCase(), value]));
});

/** The keys that a block, item or entity has by its code, and a fault if a name is sure to be missing. */
export function typeNamesIn(file: SourceFile, mod: ModView, assets: AssetFinder): FileContent {
  const [, folder = '', category = ''] = TYPE_FILE.exec(file.path) ?? [];
  const kind = NAME_PREFIXES.get(category.toLowerCase());
  const codeNode = kind && decisiveFieldsOf(file).get('code');
  if (!codeNode) return NO_CONTENT;

  const { field, isComplete } = inheritedFields(file, folder.toLowerCase(), assets);
  const [, domain = folder.toLowerCase(), code = ''] =
    /^(?:([^:]*):)?(.*)$/.exec(stringOf(codeNode)?.toLowerCase() ?? '') ?? [];
  const expansion = isComplete ? variantsOf(code, field, assets.worldProperty) : undefined;
  const variants = Array.isArray(expansion) ? expansion : undefined;

  const codes: KeyPattern[] = variants?.map((variant) => [variant]) ?? [[code], [`${code}-`, '']];
  const family: KeyPattern[] = codes.length > 1 ? [[code], [`${code}-`, '']] : codes;
  const keys = (prefix: string, patterns: readonly KeyPattern[]): KeyPattern[] =>
    patterns.map(([head, ...rest]) => [`${domain}:${prefix}${head}`, ...rest]);
  const others =
    kind === 'item-creature'
      ? ['item-dead-creature-']
      : [`${kind}desc-`, `${kind}-handbooktext-${domain}:`, `${kind}-handbooktitle-${domain}:`];
  const references = [...keys(`${kind}-`, codes), ...others.flatMap((prefix) => keys(prefix, family))].map((key) =>
    impliedReference(file.path, spanOf(codeNode), key, MATCHING),
  );

  if (expansion && 'cause' in expansion)
    return {
      references,
      faults: [
        faultAt(
          spanOf(codeNode),
          'info',
          'limit',
          `Modlang does not check the names of this type: ${expansion.cause}.`,
        ),
      ],
    };

  const isCertain =
    variants && mod.layout.namespaces.includes(`${domain}:`) && mod.hasIntactBase && usesStockName(field, mod);
  const nameless = isCertain
    ? variants
        .filter(isInCreativeInventory(field))
        .map((it) => `${domain}:${kind}-${it}`)
        .filter((key) => !isDefined(mod, key))
    : [];
  return {
    references,
    faults: nameless.length > 0 && !assets.isReshapedByPatch(file.path) ? [namelessFault(codeNode, nameless)] : [],
  };
}

type Field = (name: string) => Node | undefined;

function inheritedFields(file: SourceFile, domain: string, assets: AssetFinder): { field: Field; isComplete: boolean } {
  const lineage = [decisiveFieldsOf(file)];
  let location: string | undefined;
  while (
    (location = stringOf(lineage.at(-1)?.get('inheritfrom'))) !== undefined &&
    lineage.length < LONGEST_INHERITANCE
  ) {
    const base = assets.read(location, domain);
    if (!base) break;
    lineage.push(decisiveFieldsOf(base));
  }
  return {
    isComplete: location === undefined,
    field: (name) => lineage.find((it) => it.has(name.toLowerCase()))?.get(name.toLowerCase()),
  };
}

/** A class or a behaviour can make up names by itself. */
function usesStockName(field: Field, { program }: ModView): boolean {
  if (field('enabled')?.value === false || field('class') || field('classByType')) return false;
  const behaviours = [...stringsIn(field('behaviors')), ...stringsIn(field('behaviorsByType'))].filter(
    (it) => fieldOf(it.parent?.parent, 'name') === it,
  );
  if (behaviours.some(({ value }) => /door|[:.]/i.test(String(value)))) return false;
  return (
    behaviours.length === 0 ||
    !program.types
      .all()
      .some((type) => /Behavior/.test(type.name) && program.membersOf(type, 'GetHeldItemName').length > 0)
  );
}

/** Anything else may be a helper that no player meets. */
function isInCreativeInventory(field: Field): (code: string) => boolean {
  const patterns = field('creativeinventoryByType')
    ? []
    : membersOf(field('creativeinventory')).flatMap(({ value }) => stringsOf(value));
  return matcherOf(patterns.filter((pattern) => !pattern.includes('{'))) ?? (() => false);
}

const isDefined = (mod: ModView, key: string): boolean =>
  [mod, ...mod.neighbours()].some(
    ({ catalog }) => catalog.exact(key, BASE_LOCALE) ?? catalog.wildcardFor(key, BASE_LOCALE),
  );

function namelessFault(code: Node, keys: readonly string[]): Fault {
  const message = `English has no name for ${counted(keys.length, 'variant')} in the creative inventory, so the player sees ${listed(keys.map(quoted), 3)}.`;
  return { ...faultAt(spanOf(code), 'warning', 'undefined-key', message), key: keys[0] };
}
