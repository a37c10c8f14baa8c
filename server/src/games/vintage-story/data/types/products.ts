// The blocks and items that a mod's recipes make and that its types drop or turn into.

import type { KeyPattern } from '../../../../symbols/pattern';
import { fieldOf, itemsOf, membersOf, type Node, stringOf } from '../../../../syntax/tree';
import { memoizeWeak } from '../../../../text/memo';
import type { SourceFile } from '../../../../text/sourceFile';
import { type AssetFinder, rootOf } from '../assetFinder';
import { locationOfFile, parseLocation } from '../../formats/assetLocation';
import { isSwitchedOff } from '../patches';
import { definitionIn } from './definition';

export interface Product {
  /** `block` or `item` */
  readonly kind: string;
  readonly domain: string;
  /** With a hole for each `{placeholder}`. */
  readonly code: KeyPattern;
}

/** The folders that vssurvivalmod Systems/Recipe/RecipeLoader.cs reads. */
const RECIPES = /^recipes\/(grid|smithing|clayforming|knapping|barrel|alloy)/;
const TYPES = /^(blocktypes|itemtypes|entities)\//;

/** The fields that hold stacks which a player gets. */
const YIELD = /^(output|drops?|(smelted|ground|crushed|transitioned|eaten|harvested)Stacks?)(ByType)?$/i;
/** Below these, the code that reads a stack picks its default domain, which is mostly the game's. */
const FREE_FORM = /^(attributes|behaviors|server)(ByType)?$/i;

/** How authors make a block drop nothing. */
const isNone = (quantity: Node | undefined): boolean => fieldOf(quantity, 'avg')?.value === 0;

const productsIn = memoizeWeak((file: SourceFile): Product[] => {
  const products: Product[] = [];

  function visit(node: Node | undefined, defaultDomain: string, isYield: boolean): void {
    if (isSwitchedOff(node) || isNone(fieldOf(node, 'quantity'))) return;
    const written = isYield ? stringOf(fieldOf(node, 'code')) : undefined;
    if (written !== undefined) {
      const { domain, path } = parseLocation(written, defaultDomain);
      const [head = '', ...rest] = path.split(/\{[^{}]*\}/);
      // A stack is a block unless it says otherwise (vsapi Common/Collectible/JsonItemStack.cs).
      const kind = stringOf(fieldOf(node, 'type'))?.toLowerCase() ?? 'block';
      products.push({ kind, domain, code: [head, ...rest] });
      return;
    }
    for (const item of itemsOf(node)) visit(item, defaultDomain, isYield);
    for (const { name, value } of membersOf(node))
      visit(value, FREE_FORM.test(name) ? 'game' : defaultDomain, isYield || YIELD.test(name));
  }

  visit(rootOf(file), locationOfFile(file.path)?.domain ?? '', false);
  return products;
});

export function productsOf(assets: AssetFinder): Product[] {
  const types = assets.filesIn(TYPES).filter((file) => definitionIn(file, assets)?.isEnabled);
  return [...assets.filesIn(RECIPES), ...types].flatMap(productsIn);
}
