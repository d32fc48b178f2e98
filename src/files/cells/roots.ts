import { ALL_COMMODITIES, type Commodity } from '../../engine/contracts/commodities.ts';
import { ALL_PRODUCTS, type Product } from '../../engine/contracts/products.ts';
import { exchangeCodesOf, type PairCodes } from '../../engine/listing/exchange-codes.ts';

/** What the letters before a month stand for. */
export type Root =
  | { readonly kind: 'futures' | 'mini' | 'standard-option'; readonly commodity: Commodity }
  | { readonly kind: 'spread-option'; readonly product: Product; readonly codes: PairCodes };

const squeezed = (text: string): string => text.toUpperCase().replace(/[^A-Z0-9]/g, '');

const namesOf = ({ id, name, aliases, root, floorRoot }: Commodity): string[] =>
  [id, name, ...aliases, root, floorRoot].map(squeezed);

const ROOTS = new Map<string, Root>([
  ...ALL_PRODUCTS.flatMap((product) =>
    exchangeCodesOf(product).flatMap((codes) =>
      [codes.globex, codes.clearing].map((code): [string, Root] => [
        code,
        { kind: 'spread-option', product, codes },
      ]),
    ),
  ),
  ...ALL_COMMODITIES.flatMap((commodity): [string, Root][] => [
    ...namesOf(commodity).map((name): [string, Root] => [name, { kind: 'futures', commodity }]),
    [`O${commodity.root}`, { kind: 'standard-option', commodity }],
    ...[commodity.miniRoot, commodity.oldMiniRoot].flatMap((root): [string, Root][] =>
      root ? [[root, { kind: 'mini', commodity }]] : [],
    ),
  ]),
]);

/** A symbol's root, or a commodity's name. */
export const rootOf = (text: string): Root | undefined =>
  ROOTS.get(squeezed(text).replace(/^CBOT|FUTURES?$/g, ''));
