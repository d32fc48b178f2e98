import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { useToasts } from '../toasts.ts';
import { marketDocument } from '../prices/market-store.ts';
import { addUsdaPrices } from './usda-check.ts';
import { usdaDocument } from '../prices/usda-store.ts';

const FRIDAY = { ZCH27: '2026-12-18,450.25', ZCK27: '2026-12-18,459' };
const lastMessage = () => useToasts.getState().at(-1)?.message;

beforeEach(() => {
  for (const document of [marketDocument, usdaDocument]) document.edit(() => document.format.empty);
  useToasts.setState([], true);
});

test('each day’s report adds to the history, and an earlier day’s is said to be one', () => {
  addUsdaPrices(FRIDAY, '2026-12-21');
  expect(lastMessage()).toBe(
    'Added 2 prices from USDA’s report of Fri 18 Dec 2026. It is not today’s.',
  );
  addUsdaPrices(FRIDAY, '2026-12-21');
  expect(lastMessage()).toBe('USDA’s latest report is still that of Fri 18 Dec 2026.');
  addUsdaPrices({ ZCH27: '2026-12-21,452.25' }, '2026-12-21');
  expect(lastMessage()).toBe('Added 1 price from USDA’s report of Mon 21 Dec 2026.');
  expect(marketDocument.value.ZCH27).toBe('2026-12-18,450.25\n2026-12-21,452.25');
});

test('USDA may revise its own price, but never replaces the user’s', () => {
  addUsdaPrices(FRIDAY, '2026-12-18');
  marketDocument.edit((own) => ({ ...own, ZCK27: '2026-12-18,458' }));
  addUsdaPrices({ ZCH27: '2026-12-18,450.5', ZCK27: '2026-12-18,459.25' }, '2026-12-18');
  expect(marketDocument.value).toEqual({ ZCH27: '2026-12-18,450.5', ZCK27: '2026-12-18,458' });
});
