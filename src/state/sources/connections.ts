import * as v from 'valibot';
import type { Choices } from '../../sources/source.ts';
import type { SourceId } from '../../sources/table.ts';
import type { Format } from '../storage/restore.ts';
import { SavedDocument, useSaved } from '../storage/saved-document.ts';

/** How this browser fetches from one source. */
export interface Connection {
  readonly choices: Choices;
  /** “Update prices” asks the sources that are connected, and no others. */
  readonly isConnected: boolean;
  /** It is also updated on its schedule, without a click. */
  readonly isAutomatic: boolean;
  /** When it last gave prices, in milliseconds since 1970. */
  readonly updatedAt?: number;
  /** When it was last asked for the day's prices, whether or not any were stored. */
  readonly triedAt?: number;
}

/** By the source's id. */
export type Connections = Readonly<Record<string, Connection>>;

export const NOT_CONNECTED: Connection = { choices: {}, isConnected: false, isAutomatic: false };

export const CONNECTIONS_FORMAT: Format<Connections> = {
  name: 'sources',
  description: 'the settings of your sources',
  empty: {},
  migrations: [],
  schema: v.record(
    v.string(),
    v.object({
      choices: v.record(v.string(), v.string()),
      isConnected: v.boolean(),
      isAutomatic: v.boolean(),
      updatedAt: v.optional(v.number()),
      triedAt: v.optional(v.number()),
    }),
  ),
};

export const connectionsDocument = new SavedDocument(CONNECTIONS_FORMAT);

export const connectionOf = (id: SourceId): Connection =>
  connectionsDocument.value[id] ?? NOT_CONNECTED;

export const useConnection = (id: SourceId): Connection =>
  useSaved(connectionsDocument, (all) => all[id] ?? NOT_CONNECTED);

export const editConnection = (
  id: SourceId,
  edit: (now: Connection) => Partial<Connection>,
): void =>
  connectionsDocument.edit((all) => {
    const now = all[id] ?? NOT_CONNECTED;
    return { ...all, [id]: { ...now, ...edit(now) } };
  });

/** Its prices and choices stay. */
export const disconnect = (id: SourceId): void =>
  editConnection(id, () => ({ isConnected: false, isAutomatic: false }));

const isSameChoices = (a: Choices, b: Choices): boolean =>
  Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);

/**
 * The connections that restoring a workspace file leaves. A file may come from anyone, so it never
 * turns one on: a source stays connected only if it already was, with the very same choices.
 */
export function restoredConnections(fromFile: Connections, own: Connections): Connections {
  return Object.fromEntries(
    Object.keys({ ...own, ...fromFile }).map((id) => {
      const restored = fromFile[id] ?? NOT_CONNECTED;
      const mine = own[id] ?? NOT_CONNECTED;
      const { isConnected, isAutomatic } = isSameChoices(mine.choices, restored.choices)
        ? mine
        : NOT_CONNECTED;
      return [id, { ...restored, isConnected, isAutomatic }];
    }),
  );
}
