import type { Position } from '../../engine/contracts/position.ts';
import { instrumentCells } from '../market/market-table.ts';
import type { OutputTable } from '../output/output-table.ts';

const HEADER = ['account', 'instrument', 'right', 'strike', 'quantity', 'price', 'delta'];

/** Our own layout, with `traded` where any row has a date. Reading it back changes nothing. */
export function positionsTable(positions: readonly Position[]): OutputTable {
  const isDated = positions.some(({ traded }) => traded);
  return {
    header: isDated ? [...HEADER, 'traded'] : HEADER,
    rows: positions.map(({ account, instrument, quantity, price, delta, traded }) => [
      account,
      ...instrumentCells(instrument),
      quantity,
      price,
      delta,
      ...(isDated ? [traded] : []),
    ]),
  };
}
