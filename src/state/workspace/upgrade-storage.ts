// Moves what the first two releases stored to today's keys. It runs within one transaction, so the
// move is whole or has not happened. A tab of those releases may still be open, so each of their keys
// is left with a marker that they take for a newer version's document: they then say that they
// cannot save, and overwrite nothing.

import { splitIntoParts } from '../prices/part-address.ts';
import { entriesOf, partFormat } from '../prices/prices-format.ts';
import { CONNECTIONS_FORMAT } from '../sources/connections.ts';
import type { Transaction } from '../storage/database.ts';
import { keepAside } from '../storage/kept-aside.ts';
import { type Format, restore, versioned } from '../storage/restore.ts';
import { keyOfDocument } from '../storage/saved-document.ts';
import { EARLIER_PRICE_FORMATS, fromEarlierDocuments } from './earlier-documents.ts';

const MARKER = JSON.stringify({ version: 1000, data: 'A newer Spreadboard has moved this.' });

/** These have kept their formats, whose own migrations apply when they are read. */
const MOVED_AS_THEY_ARE = ['settings', 'book', 'library'];

const EARLIER_KEYS = [...MOVED_AS_THEY_ARE, ...EARLIER_PRICE_FORMATS.map(({ name }) => name)];

const textOf = <Value>(format: Format<Value>, value: Value): [name: string, text: string] => [
  format.name,
  JSON.stringify(versioned(format, value)),
];

/** Today's documents, by name, that the earlier ones become. */
function upgraded(earlier: ReadonlyMap<string, unknown>): [string, unknown][] {
  const { prices, sources } = fromEarlierDocuments((format) => {
    if (!earlier.has(format.name)) return format.empty;
    const restored = restore(format, earlier.get(format.name));
    if (!restored.ok || restored.leftOut.length > 0)
      keepAside(format.name, 'damaged', earlier.get(format.name));
    return restored.ok ? restored.value : format.empty;
  });
  const parts = entriesOf(prices).flatMap(([{ id }, own]) => [...splitIntoParts(id, own)]);
  return [
    ...[...earlier].filter(([name]) => MOVED_AS_THEY_ARE.includes(name)),
    ...(Object.keys(sources).length > 0 ? [textOf(CONNECTIONS_FORMAT, sources)] : []),
    ...parts.map(([name, part]) => textOf(partFormat(name, name), part)),
  ];
}

export async function upgradeStorage({ read, write }: Transaction): Promise<void> {
  const stored = await Promise.all(
    EARLIER_KEYS.map(async (key) => [key, await read(key)] as const),
  );
  const unmarked = stored.filter(([, text]) => text !== MARKER);
  const earlier = new Map(unmarked.filter(([, text]) => text !== undefined));
  await Promise.all(
    upgraded(earlier).map(async ([name, text]) => {
      // This can happen only if storage was cleared while tabs of both releases were open.
      const existing = await read(keyOfDocument(name));
      if (existing !== undefined && existing !== text) keepAside(name, 'displaced', existing);
      write(keyOfDocument(name), text);
    }),
  );
  for (const [key] of unmarked) write(key, MARKER);
}
