import type { Position } from '../../engine/contracts/position.ts';
import { instrumentCells } from '../market/market-table.ts';
import type { OutputTable } from '../output/output-table.ts';

/** Our own layout. Reading it back changes nothing. */
export const positionsTable = (positions: readonly Position[]): OutputTable => ({
  header: ['account', 'instrument', 'right', 'strike', 'quantity', 'price', 'delta'],
  rows: positions.map(({ account, instrument, quantity, price, delta }) => [
    account,
    ...instrumentCells(instrument),
    quantity,
    price,
    delta,
  ]),
});
