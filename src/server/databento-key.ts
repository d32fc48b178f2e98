import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { DatabentoError } from '../sources/databento/failures.ts';
import type { RelayStatus } from '../sources/databento/relay.ts';

export const KEY_VARIABLE = 'DATABENTO_API_KEY';

/** Printable ASCII without the colon, which would end the user name in HTTP's Basic scheme. */
const KEY = /^[!-9;-~]{6,200}$/;

export interface HeldKey {
  readonly key: string;
  readonly from: NonNullable<RelayStatus['key']>;
}

/** `where` names the place that it came from. The text is never repeated, since it may be a key. */
export function checkedKey(text: string, where: string): string {
  if (KEY.test(text.trim())) return text.trim();
  throw new DatabentoError(
    `${where} is not a Databento key. A key has 32 characters without spaces, and starts with “db-”.`,
  );
}

const isMissing = (error: unknown): boolean =>
  ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');

/** Holds the key, which can spend the user's money. It is written to disk only when they ask. */
export class KeyStore {
  readonly #file: string;
  readonly #inEnvironment: string;
  #pasted?: string;

  constructor(environment: NodeJS.ProcessEnv) {
    const folders = [environment.XDG_CONFIG_HOME, environment.LOCALAPPDATA];
    const settings = folders.find(Boolean) ?? join(homedir(), '.config');
    this.#file = join(settings, 'spreadboard', 'databento-key');
    this.#inEnvironment = environment[KEY_VARIABLE] ?? '';
  }

  async #remembered(): Promise<string | undefined> {
    try {
      return await readFile(this.#file, 'utf8');
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw new DatabentoError(`The remembered key in ${this.#file} could not be read.`);
    }
  }

  /** A key that was pasted in this run comes first, then the environment's, then a remembered one. */
  async current(): Promise<HeldKey | undefined> {
    if (!this.#pasted && this.#inEnvironment)
      return { key: checkedKey(this.#inEnvironment, KEY_VARIABLE), from: 'environment' };
    const remembered = await this.#remembered();
    if (this.#pasted)
      return { key: this.#pasted, from: remembered?.trim() === this.#pasted ? 'file' : 'memory' };
    return remembered === undefined
      ? undefined
      : { key: checkedKey(remembered, `The text in ${this.#file}`), from: 'file' };
  }

  /** Replaces any key that was pasted or remembered before. */
  async set(key: string, isRemembered: boolean): Promise<void> {
    await this.forget();
    try {
      if (isRemembered) {
        await mkdir(dirname(this.#file), { recursive: true, mode: 0o700 });
        // The mode applies only to a new file, so the flag refuses one that is already there.
        await writeFile(this.#file, `${key}\n`, { mode: 0o600, flag: 'wx' });
      }
    } catch {
      throw new DatabentoError(
        `The key could not be written to ${this.#file}. You can still use it without having it remembered.`,
      );
    }
    this.#pasted = key;
  }

  async forget(): Promise<void> {
    this.#pasted = undefined;
    await rm(this.#file).catch((error: unknown) => {
      if (!isMissing(error))
        throw new DatabentoError(`The remembered key in ${this.#file} could not be removed.`);
    });
  }
}
