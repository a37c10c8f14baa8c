import type { FileFacts } from '../../../../csharp/rules';
import { type KeyPattern, withPrefix } from '../../../../symbols/pattern';
import { impliedReference, type Lookup, OPTIONAL_LOOKUP, type Reference } from '../../../../translation/reference';
import { diagnosticAt } from '../../../../text/diagnostic';
import type { ModView } from '../../../modView';
import type { AssetFinder } from '../assetFinder';
import type { TypeDefinition } from './definition';
import { misspeltHandbookKeys } from './handbookTexts';
import { MissingNames } from './missingNames';
import { isLiquid } from './sightings';
import type { Variant } from './variant';
import { variantsOf } from './variants';
import { propertyReader } from './worldProperties';

const MATCHING: Lookup = { ...OPTIONAL_LOOKUP, wildcards: 'match' };

type TypeReader = (type: TypeDefinition, path: string) => FileFacts;

/** Gives the keys that a block, item or entity has by its code, and a fault if a name is sure to be missing. */
export function typeNameReader(mod: ModView, assets: AssetFinder): TypeReader {
  const readProperty = propertyReader(mod, assets);
  const missingNames = new MissingNames(mod, assets);
  return (type, path) => {
    const expansion = type.isComplete ? variantsOf(type, readProperty) : undefined;
    const variants = Array.isArray(expansion) ? expansion : undefined;
    const references = referencesOf(type, path, variants);
    if (!type.isEnabled || !expansion) return { references, diagnostics: [] };
    if (Array.isArray(expansion)) {
      const diagnostics = [
        ...missingNames.diagnosticsOf(type, expansion),
        ...misspeltHandbookKeys(type, expansion, mod),
      ];
      return { references, diagnostics };
    }
    const message = `Modlang does not check the names of this type: ${expansion.cause}.`;
    return { references, diagnostics: [diagnosticAt(type.span, 'info', 'limit', message)] };
  };
}

function referencesOf(type: TypeDefinition, path: string, variants: readonly Variant[] | undefined): Reference[] {
  const { kind, span } = type;
  const { domain, path: code } = type.code;
  const anyVariant: KeyPattern[] = [[code], [`${code}-`, '']];
  const known = variants?.every((variant) => variant.code.length === 1) ? variants : undefined;
  const codes = known?.map((variant) => variant.code) ?? anyVariant;
  const family = codes.length > 1 ? anyVariant : codes;
  const keys = (prefix: string, patterns: readonly KeyPattern[], lookup = MATCHING): Reference[] =>
    patterns.map((pattern) => impliedReference(path, span, withPrefix(`${domain}:${prefix}`, pattern), lookup));

  if (kind === 'entity') return [...keys('item-creature-', codes), ...keys('item-dead-creature-', family)];
  const liquids = kind === 'item' ? (known?.filter(isLiquid) ?? []) : [];
  return [
    ...keys(`${kind}-`, codes),
    ...keys(`${kind}desc-`, family),
    ...keys(`${kind}-handbooktext-${domain}:`, family),
    ...keys(`${kind}-handbooktitle-${domain}:`, family),
    ...keys(
      'incontainer-item-',
      liquids.map((variant) => variant.code),
      OPTIONAL_LOOKUP,
    ),
  ];
}
